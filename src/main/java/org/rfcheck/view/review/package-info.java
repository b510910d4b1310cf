/** The review page: a report's own pages, with each figure marked by how it stands. */
@NullMarked
package org.rfcheck.view.review;

import org.jspecify.annotations.NullMarked;

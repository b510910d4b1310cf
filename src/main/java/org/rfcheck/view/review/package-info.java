/** The review page: a report's own pages, with each figure marked with its status. */
@NullMarked
package org.rfcheck.view.review;

import org.jspecify.annotations.NullMarked;

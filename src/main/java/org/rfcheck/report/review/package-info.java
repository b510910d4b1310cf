/** The review page: a report's own pages, with each figure marked by how it stands. */
@NullMarked
package org.rfcheck.report.review;

import org.jspecify.annotations.NullMarked;

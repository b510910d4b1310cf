/** An assessment as a tree of reasons, read from its record. */
@NullMarked
package org.rfcheck.view.explain;

import org.jspecify.annotations.NullMarked;

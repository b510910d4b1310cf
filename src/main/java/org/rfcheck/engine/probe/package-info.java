/** Reads a pack's tables by running it on made-up sources. */
@NullMarked
package org.rfcheck.engine.probe;

import org.jspecify.annotations.NullMarked;

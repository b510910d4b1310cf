/** Compiles rule files with Drools, explains what does not compile, and caches the result. */
@NullMarked
package org.rfcheck.engine.compile;

import org.jspecify.annotations.NullMarked;

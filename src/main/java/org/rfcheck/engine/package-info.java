/**
 * Finds, compiles and caches packs; runs a session; records the trace. The only importer of Drools.
 */
@NullMarked
package org.rfcheck.engine;

import org.jspecify.annotations.NullMarked;

/** The Java API: load packs once, then check many devices, from any thread. */
@NullMarked
package org.rfcheck;

import org.jspecify.annotations.NullMarked;

/** Finds, reads and hashes the packs of a rules folder, and those that came with this build. */
@NullMarked
package org.rfcheck.pack;

import org.jspecify.annotations.NullMarked;

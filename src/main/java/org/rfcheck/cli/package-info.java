/** The commands, their exit codes and their progress. No logic. */
@NullMarked
package org.rfcheck.cli;

import org.jspecify.annotations.NullMarked;

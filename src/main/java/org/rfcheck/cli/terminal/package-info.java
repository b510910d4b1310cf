/** What every command shares: its streams, progress, log and exit code. */
@NullMarked
package org.rfcheck.cli.terminal;

import org.jspecify.annotations.NullMarked;

/** Scans the text of a rule file for its rules, without Drools. */
@NullMarked
package org.rfcheck.pack.drl;

import org.jspecify.annotations.NullMarked;

/** What a check gives: findings, verdicts, the trace and the record. */
@NullMarked
package org.rfcheck.result;

import org.jspecify.annotations.NullMarked;

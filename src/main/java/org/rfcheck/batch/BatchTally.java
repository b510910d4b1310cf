package org.rfcheck.batch;

import java.util.Map;
import java.util.StringJoiner;
import org.rfcheck.result.Verdict;
import org.rfcheck.text.Words;

/**
 * How the devices of a batch came out, in counts.
 *
 * @param verdicts how many devices got each verdict, the worst first
 * @param badInputs how many could not be read
 * @param brokenRules how many met a rule that went wrong
 */
public record BatchTally(Map<Verdict, Long> verdicts, long badInputs, long brokenRules) {
  /** For example, "3 devices: 1 not-compliant, 2 compliant". */
  @Override
  public String toString() {
    long unchecked = badInputs + brokenRules;
    long all = unchecked + verdicts.values().stream().mapToLong(Long::longValue).sum();
    StringJoiner parts = new StringJoiner(", ", Words.count(all, "device") + ": ", "");
    verdicts.forEach((verdict, count) -> parts.add(count + " " + verdict));
    return (unchecked == 0 ? parts : parts.add(unchecked + " could not be checked")).toString();
  }
}

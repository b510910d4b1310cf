package org.rfcheck.regression;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.rfcheck.pack.RulesFolder;
import org.rfcheck.pack.drl.RuleText;
import org.rfcheck.result.Citation;

/**
 * Which rules the fixtures fire.
 *
 * @param unfired the rules that no fixture fires, in the order of their files
 */
public record Coverage(int rules, List<Citation> unfired) {
  /**
   * The coverage of the rules in these packs' own folders. A shared rule counts as fired whichever
   * pack fired it.
   */
  public static Coverage of(RulesFolder folder, List<String> packs, List<FixtureResult> results) {
    Set<String> fired =
        results.stream().flatMap(result -> result.fired().stream()).collect(Collectors.toSet());
    List<Citation> all =
        packs.stream()
            .flatMap(id -> folder.pack(id).ownFiles().stream())
            .flatMap(file -> file.rules().stream())
            .map(RuleText::citation)
            .toList();
    return new Coverage(
        all.size(), all.stream().filter(rule -> !fired.contains(rule.source())).toList());
  }
}

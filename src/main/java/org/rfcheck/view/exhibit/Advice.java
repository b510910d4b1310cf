package org.rfcheck.view.exhibit;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.CheckRecord;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Finding;
import org.rfcheck.result.Outcome;
import org.rfcheck.text.Words;

/**
 * Parts a message into what the regulator is told and what the engineer should still do. A rule
 * marks the latter by naming a key or an option.
 */
final class Advice {
  private static final Pattern ASIDES =
      Pattern.compile(
          " \\(`[^)]*\\)|,? (?:and )?given as `[^`]*`(?: or through `[^`]*`)?|; [^;]* --[a-z][^.]*|: check them against the source before you file");
  private static final Pattern REMEDIES = Pattern.compile("(?s)\\s*To decide it: .*");
  private static final Pattern SENTENCES = Pattern.compile("(?<=\\.) (?=\\p{L})");
  private static final Pattern NAMES_A_KEY = Pattern.compile("`| --[a-z]");

  private Advice() {}

  static String removedFrom(String message) {
    String findings = ASIDES.matcher(REMEDIES.matcher(message).replaceFirst("")).replaceAll("");
    String kept =
        SENTENCES
            .splitAsStream(findings)
            .filter(NAMES_A_KEY.asPredicate().negate())
            .collect(Collectors.joining(" "));
    return kept.isEmpty() ? findings.replace("`", "") : kept;
  }

  /** The decisions and cautions that lost something, each whole and once. */
  static List<String> of(CheckRecord record) {
    Map<String, Set<String>> about = new LinkedHashMap<>();
    for (Assessment assessment : record.assessments()) {
      for (Finding finding : assessment.findings()) {
        if ((finding.outcome() == Outcome.CAUTION || finding.verdict() != null)
            && !removedFrom(finding.message()).equals(finding.message())) {
          String pack =
              record.assessments().size() > 1 && finding.verdict() != null
                  ? "under " + assessment.pack().id() + ", "
                  : "";
          about
              .computeIfAbsent(pack + Words.ended(finding.message()), text -> new LinkedHashSet<>())
              .add(
                  finding.check().equals(Checks.UNCONFIRMED)
                      ? ""
                      : Wording.subject(finding.subject()));
        }
      }
    }
    return about.entrySet().stream()
        .map(
            advice ->
                (advice.getValue().contains("")
                        ? ""
                        : Words.list(List.copyOf(advice.getValue())) + ": ")
                    + advice.getKey())
        .toList();
  }
}

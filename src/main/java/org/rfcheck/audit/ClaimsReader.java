package org.rfcheck.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.input.Block;
import org.rfcheck.input.DeviceEntry;
import org.rfcheck.quantity.BadQuantityException;
import org.rfcheck.quantity.FiledFigure;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Finding;
import org.rfcheck.result.Numbers;
import org.rfcheck.result.Outcome;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.Node;
import org.rfcheck.text.Spelling;
import org.rfcheck.text.Words;

/** Reads a device's {@code claims}, and finds the finding that each is about. */
final class ClaimsReader {
  private static final String EXAMPLE = "{subject: wifi, check: power-density, value: \"0.1039\"}";
  private static final List<String> KEYS = List.of("subject", "check", "value", "limit", "ratio");

  private final Block block;
  private final String pack;
  private final Map<String, List<Finding>> findings;

  private ClaimsReader(String file, Assessment assessment) {
    this.block = new Block(file);
    this.pack = assessment.pack().id();
    this.findings = assessment.bySubject();
  }

  /** For each claim, its figures. */
  static List<List<Filed>> read(DeviceEntry entry, Assessment assessment) {
    if (entry.claims() == null) {
      throw new BadInputException(
          entry.file(),
          entry.line(),
          "there is nothing to audit; add `claims`, each line like `- "
              + EXAMPLE
              + "`, or give a table with its printed results");
    }
    ClaimsReader reader = new ClaimsReader(entry.file(), assessment);
    return reader.block.unlessMistaken(
        reader.block.items(entry.claims(), "claims", EXAMPLE).stream().map(reader::claim).toList());
  }

  private List<Filed> claim(Node item) {
    Map<String, Node> keys = block.keys(item, "a claim", KEYS, "key");
    Optional<Finding> finding = finding(item, keys.get("subject"), keys.get("check"));
    List<Filed> figures = new ArrayList<>();
    for (Field field : Field.values()) {
      Node node = keys.get(field.toString());
      if (node != null) {
        finding.flatMap(found -> figure(found, field, node)).ifPresent(figures::add);
      }
    }
    if (Stream.of(Field.values()).noneMatch(field -> keys.containsKey(field.toString()))) {
      block.refuse(item, "this claim has no figure; give its value, limit or ratio");
    }
    return figures;
  }

  private Optional<Finding> finding(
      Node item, @Nullable Node subjectNode, @Nullable Node checkNode) {
    if (checkNode == null) {
      block.refuse(item, "a claim needs a check, as in `" + EXAMPLE + "`");
      return Optional.empty();
    }
    String check = block.text(checkNode, "check").toLowerCase(Locale.ROOT);
    String subject = subjectNode == null ? "" : block.text(subjectNode, "subject");
    List<Finding> own =
        subjectNode == null
            ? findings.values().stream().flatMap(List::stream).toList()
            : findings.get(subject);
    if (own == null) {
      block.refuse(
          item,
          "subject "
              + Excerpt.quoted(subject)
              + " is no transmitter, radio or group of this device; "
              + fix(subject, List.copyOf(findings.keySet())));
      return Optional.empty();
    }
    List<Finding> auditable =
        own.stream()
            .filter(
                finding ->
                    finding.outcome() != Outcome.CAUTION
                        && !finding.check().equals(Checks.DECISION))
            .toList();
    List<Finding> found =
        auditable.stream().filter(finding -> finding.check().equals(check)).toList();
    if (found.isEmpty()) {
      block.refuse(
          item,
          "the pack "
              + pack
              + " has no check "
              + Excerpt.quoted(check)
              + (subject.isEmpty() ? "" : " for " + Excerpt.quoted(subject))
              + "; "
              + fix(check, auditable.stream().map(Finding::check).distinct().toList())
              + ", or name the exhibit's pack with --pack");
    } else if (found.size() > 1) {
      block.refuse(item, "several subjects have the check " + check + "; add `subject`");
    }
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private static String fix(String typed, List<String> known) {
    return Spelling.nearest(typed, known)
        .map(near -> "write `" + near + "` if you mean that")
        .orElse("use one of " + Words.list(known));
  }

  private Optional<Filed> figure(Finding finding, Field field, Node node) {
    String text = block.text(node, field.toString());
    Numbers numbers = finding.numbers();
    if (numbers != null && field.of(finding).isEmpty()) {
      block.refuse(node, finding.check() + " has no " + field + "; claim its value");
      return Optional.empty();
    }
    try {
      String unit = numbers == null ? "" : field == Field.RATIO ? "1" : numbers.unit();
      return text.isEmpty()
          ? Optional.empty()
          : Optional.of(new Filed(finding, field, FiledFigure.parse(text, unit)));
    } catch (BadQuantityException e) {
      block.refuse(node, field + ": " + Excerpt.quoted(text) + " " + e.getMessage());
      return Optional.empty();
    }
  }
}

package org.rfcheck.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.input.DeviceEntry;
import org.rfcheck.quantity.PrintedNumber;
import org.rfcheck.result.Outcome;
import org.rfcheck.result.Verdict;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.Node;
import org.rfcheck.text.Problem;
import org.rfcheck.text.Spelling;
import org.rfcheck.text.Words;

/** Reads a device's {@code expect} block. Anything that it would not check is refused. */
final class ExpectReader {
  private static final List<String> FINDING_KEYS =
      Stream.of(
              List.of("subject", "check", "absent"), ExpectedFinding.NUMBERS, ExpectedFinding.TEXTS)
          .flatMap(List::stream)
          .toList();

  private final DeviceEntry entry;
  private final List<Problem> problems = new ArrayList<>();

  private ExpectReader(DeviceEntry entry) {
    this.entry = entry;
  }

  /** A fixture for each pack that the block names; none if there is no block. */
  static List<Fixture> read(DeviceEntry entry, List<String> packs) {
    Node expect = entry.expect();
    if (expect == null) {
      return List.of();
    }
    ExpectReader reader = new ExpectReader(entry);
    List<Fixture> fixtures = new ArrayList<>();
    reader
        .keys(expect, "expect", packs, "pack")
        .forEach((pack, block) -> fixtures.add(reader.fixture(pack, block)));
    if (!reader.problems.isEmpty()) {
      throw new BadInputException(reader.problems);
    }
    return fixtures;
  }

  private Fixture fixture(String pack, Node block) {
    Map<String, Node> keys = keys(block, pack, List.of("verdict", "findings"), "key");
    Node verdict = keys.get("verdict");
    List<ExpectedFinding> findings = new ArrayList<>();
    Node list = keys.get("findings");
    if (list instanceof Node.Sequence sequence
        && !(sequence.items().isEmpty() && verdict == null)) {
      sequence.items().forEach(item -> findings.add(finding(item)));
    } else if (list != null) {
      refuse(
          list,
          "findings should be a list, each line like `- {check: simultaneous, value: 0.1971}`");
    }
    return new Fixture(
        entry,
        pack,
        verdict == null ? null : constant(verdict, "verdict", Verdict.values()),
        findings,
        (verdict == null ? block : verdict).line());
  }

  private ExpectedFinding finding(Node item) {
    Map<String, String> fields = new LinkedHashMap<>();
    keys(item, "a finding", FINDING_KEYS, "key")
        .forEach((key, value) -> fields.put(key, value(key, value)));
    String subject = fields.remove("subject");
    String check = fields.remove("check");
    String absent =
        Objects.requireNonNullElse(fields.remove("absent"), "false").toLowerCase(Locale.ROOT);
    if (check == null) {
      refuse(item, "a finding needs a check, such as `check: power-density`");
    }
    if (!absent.equals("false") && !(absent.equals("true") && fields.isEmpty())) {
      refuse(
          item, "absent takes true or false, and `absent: true` goes with subject and check only");
    }
    return new ExpectedFinding(
        subject, Objects.requireNonNullElse(check, ""), absent.equals("true"), fields, item.line());
  }

  private String value(String key, Node node) {
    if (key.equals("outcome") || key.equals("verdict")) {
      return String.valueOf(
          key.equals("outcome")
              ? constant(node, key, Outcome.values())
              : constant(node, key, Verdict.values()));
    }
    String text = node instanceof Node.Scalar scalar ? scalar.text().strip() : "";
    if (text.isEmpty()) {
      refuse(node, key + " needs one value");
    } else if (ExpectedFinding.NUMBERS.contains(key) && PrintedNumber.parse(text).isEmpty()) {
      refuse(
          node,
          key
              + " "
              + Excerpt.quoted(text)
              + " should be a bare number in the finding's unit, such as 0.1039");
    }
    return text;
  }

  private <T extends Enum<T>> @Nullable T constant(Node node, String key, T[] constants) {
    String text = node instanceof Node.Scalar scalar ? scalar.text().strip() : "";
    Optional<T> found =
        Arrays.stream(constants)
            .filter(constant -> Words.of(constant).equalsIgnoreCase(text))
            .findFirst();
    if (found.isEmpty()) {
      refuse(
          node,
          key
              + " "
              + Excerpt.quoted(text)
              + " is unknown; write one of "
              + String.join(", ", Arrays.stream(constants).map(Words::of).toList()));
    }
    return found.orElse(null);
  }

  private Map<String, Node> keys(Node node, String what, List<String> known, String noun) {
    Map<String, Node> keys = new LinkedHashMap<>();
    if (!(node instanceof Node.Mapping mapping) || mapping.entries().isEmpty()) {
      refuse(node, what + " expects nothing; give it one of: " + String.join(", ", known));
      return keys;
    }
    for (Node.Entry each : mapping.entries()) {
      Optional<String> key = known.stream().filter(each.key()::equalsIgnoreCase).findFirst();
      if (key.isEmpty()) {
        problems.add(
            new Problem(
                entry.file(),
                each.line(),
                "unknown "
                    + noun
                    + " "
                    + Excerpt.quoted(each.key())
                    + " in "
                    + what
                    + "; "
                    + Spelling.suggestion(each.key(), known)));
      } else if (keys.put(key.get(), each.value()) != null) {
        problems.add(
            new Problem(entry.file(), each.line(), key.get() + " is given twice; remove one"));
      }
    }
    return keys;
  }

  private void refuse(Node node, String message) {
    problems.add(new Problem(entry.file(), node.line(), message));
  }
}

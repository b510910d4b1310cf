package org.rfcheck.regression;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.audit.AuditedFigure;
import org.rfcheck.input.Block;
import org.rfcheck.input.DeviceEntry;
import org.rfcheck.quantity.PrintedNumber;
import org.rfcheck.reader.role.Field;
import org.rfcheck.result.Outcome;
import org.rfcheck.result.Verdict;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.Node;
import org.rfcheck.text.Words;

/** Reads a device's {@code expect} block. An expectation that would never be checked is refused. */
final class ExpectReader {
  private static final List<String> FINDING_KEYS =
      Stream.of(
              List.of("subject", "check", "absent"),
              ExpectedFinding.NUMBER_FIELDS,
              ExpectedFinding.TEXT_FIELDS)
          .flatMap(List::stream)
          .toList();
  private static final List<String> CLAIM_KEYS =
      List.of("subject", "check", "field", "status", "cause", "understates", "computed");
  private static final List<String> YES_OR_NO = List.of("true", "false");
  private static final Map<String, List<String>> CHOICES =
      Map.of(
          "verdict",
          Words.all(Verdict.values()),
          "outcome",
          Words.all(Outcome.values()),
          "status",
          Words.all(AuditedFigure.Status.values()),
          "field",
          Words.all(Field.values()),
          "absent",
          YES_OR_NO,
          "understates",
          YES_OR_NO,
          "verdictChanges",
          YES_OR_NO);

  private final DeviceEntry entry;
  private final Block block;

  private ExpectReader(DeviceEntry entry) {
    this.entry = entry;
    this.block = new Block(entry.file());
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
        .block
        .keys(expect, "expect", packs, "pack")
        .forEach((pack, node) -> fixtures.add(reader.fixture(pack, node)));
    return reader.block.unlessMistaken(fixtures);
  }

  private Fixture fixture(String pack, Node node) {
    Map<String, Node> keys =
        block.keys(node, pack, List.of("verdict", "findings", "verdictChanges", "claims"), "key");
    List<ExpectedFinding> findings =
        block
            .items(keys.get("findings"), "findings", "{check: simultaneous, value: 0.1971}")
            .stream()
            .map(this::finding)
            .toList();
    List<ExpectedClaim> claims =
        block.items(keys.get("claims"), "claims", "{field: value, status: differs}").stream()
            .map(this::claim)
            .toList();
    Fixture fixture =
        new Fixture(
            entry,
            pack,
            word(keys, "verdict"),
            findings,
            word(keys, "verdictChanges"),
            claims,
            keys.getOrDefault("verdict", node).line());
    if (fixture.audits() && entry.claims() == null) {
      block.refuse(node, "this expects an audit, and the device has no `claims`; add them");
    }
    return fixture;
  }

  private @Nullable String word(Map<String, Node> keys, String key) {
    Node node = keys.get(key);
    return node == null ? null : value(key, node);
  }

  private ExpectedFinding finding(Node item) {
    Map<String, String> fields = fields(item, "a finding", FINDING_KEYS);
    String subject = fields.remove("subject");
    String check = fields.remove("check");
    boolean absent = "true".equals(fields.remove("absent"));
    if (check == null) {
      block.refuse(item, "a finding needs a check, such as `check: power-density`");
    }
    if (absent && !fields.isEmpty()) {
      block.refuse(item, "`absent: true` goes with subject and check only");
    }
    return new ExpectedFinding(
        subject, Objects.requireNonNullElse(check, ""), absent, fields, item.line());
  }

  private ExpectedClaim claim(Node item) {
    return new ExpectedClaim(fields(item, "a claim", CLAIM_KEYS), item.line());
  }

  private Map<String, String> fields(Node item, String what, List<String> known) {
    Map<String, String> fields = new LinkedHashMap<>();
    block
        .keys(item, what, known, "key")
        .forEach((key, value) -> fields.put(key, value(key, value)));
    return fields;
  }

  private String value(String key, Node node) {
    List<String> choices = CHOICES.get(key);
    String text = choices == null ? block.text(node, key) : block.choice(node, key, choices);
    boolean number = ExpectedFinding.NUMBER_FIELDS.contains(key) || key.equals("computed");
    if (number && !text.isEmpty() && PrintedNumber.parse(text).isEmpty()) {
      block.refuse(
          node,
          key
              + " "
              + Excerpt.quoted(text)
              + " should be a bare number in the finding's unit, such as 0.1039");
    }
    return text;
  }
}

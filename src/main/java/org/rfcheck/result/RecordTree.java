package org.rfcheck.result;

import java.util.LinkedHashMap;
import java.util.Map;

/** A record in the shape in which it is stored: maps, lists, text and numbers. */
public final class RecordTree {
  public static final int SCHEMA_VERSION = 1;

  private RecordTree() {}

  public static Map<String, Object> of(CheckRecord record) {
    return map(
        "schemaVersion", SCHEMA_VERSION,
        "tool", map("name", "rfcheck", "version", record.toolVersion()),
        "device", record.device().typed(),
        "verdict", record.verdict().toString(),
        "assessments", record.assessments().stream().map(RecordTree::of).toList());
  }

  /** What stands in a batch in place of a device that could not be checked. */
  public static Map<String, Object> error(String file, String message) {
    return map("error", map("file", file, "message", message));
  }

  public static Map<String, Object> of(Assessment assessment) {
    PackInfo pack = assessment.pack();
    Map<String, Object> about =
        map(
            "id",
            pack.id(),
            "sha256",
            pack.sha256(),
            "title",
            pack.title(),
            "edition",
            pack.edition(),
            "notEncoded",
            pack.notEncoded());
    if (!pack.without().isEmpty()) {
      about.put("without", pack.without());
    }
    Map<String, Object> tree = map("pack", about, "verdict", assessment.verdict().toString());
    assessment.headline().ifPresent(headline -> tree.put("headline", headline.fields()));
    tree.put("findings", Lazily.map(assessment.findings(), Finding::fields));
    tree.put("trace", Lazily.map(assessment.trace(), RecordTree::of));
    return tree;
  }

  private static Map<String, Object> of(Firing firing) {
    Citation rule = firing.citation();
    Map<String, Object> step =
        map(
            "rule",
            rule.rule(),
            "source",
            rule.source(),
            "clause",
            rule.clause(),
            "evidence",
            rule.evidence(),
            "matched",
            firing.matched(),
            "added",
            firing.added());
    if (!firing.removed().isEmpty()) {
      step.put("removed", firing.removed());
    }
    return step;
  }

  /** A map from alternating keys and values, kept in that order. */
  public static Map<String, Object> map(Object... pairs) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      map.put((String) pairs[i], pairs[i + 1]);
    }
    return map;
  }
}

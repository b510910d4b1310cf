package org.rfcheck.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.regression.FindingChange;
import org.rfcheck.text.Figures;
import org.rfcheck.text.Words;

/** How a finding has changed, old beside new. */
public final class ChangeText {
  private ChangeText() {}

  public static String of(FindingChange finding) {
    if (finding.before().isEmpty() || finding.after().isEmpty()) {
      return (finding.after().isEmpty() ? "gone; it was " : "new; ")
          + finding.latest().get("outcome")
          + ": "
          + finding.latest().get("message");
    }
    return finding.isCaution() && finding.moved("message")
        ? "reworded; caution: " + finding.after().get("message")
        : moved(finding);
  }

  private static String moved(FindingChange finding) {
    List<String> parts = new ArrayList<>();
    String result =
        finding.latest().containsKey("verdict") && finding.moved("verdict") ? "verdict" : "outcome";
    if (finding.moved(result)) {
      parts.add(finding.before().get(result) + " → " + finding.after().get(result));
    }
    for (String field : List.of("value", "limit")) {
      if (finding.moved(field) || finding.moved("unit") || finding.latest().get(field) != null) {
        parts.add(field + " " + figures(finding, field));
      }
    }
    addGrounds(finding, parts);
    if (!finding.moved("value") && !finding.moved("limit")) {
      Stream.of("unrounded", "ratio")
          .filter(finding::moved)
          .forEach(field -> parts.add(field + " " + figures(finding, field)));
    }
    return parts.isEmpty()
        ? "differs in " + Words.list(finding.fields())
        : String.join("; ", parts);
  }

  private static void addGrounds(FindingChange finding, List<String> parts) {
    if (finding.moved("frequencyMHz") && !finding.moved("limit")) {
      parts.add(
          "at "
              + finding.before().get("frequencyMHz")
              + " → "
              + finding.after().get("frequencyMHz")
              + " MHz");
    }
    if (finding.moved("decidedBy")) {
      parts.add(
          "decided by "
              + Objects.toString(finding.before().get("decidedBy"), "nothing")
              + " → "
              + Objects.toString(finding.after().get("decidedBy"), "nothing"));
    }
  }

  /** Old beside new, with as many digits as it takes to tell them apart. */
  private static String figures(FindingChange finding, String field) {
    String old = figure(finding.before(), field, Figures::plain);
    String now = figure(finding.after(), field, Figures::plain);
    if (!old.equals(now)) {
      return old + " → " + now;
    }
    return finding.moved(field)
        ? figure(finding.before(), field, Figures::exact)
            + " → "
            + figure(finding.after(), field, Figures::exact)
        : now;
  }

  private static String figure(
      Map<String, ? extends @Nullable Object> finding,
      String field,
      Function<Double, String> print) {
    return finding.get(field) instanceof Number number
        ? Figures.withUnit(
            print.apply(number.doubleValue()),
            field.equals("ratio") ? "" : Objects.toString(finding.get("unit"), ""))
        : "none";
  }
}

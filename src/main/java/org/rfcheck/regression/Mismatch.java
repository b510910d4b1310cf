package org.rfcheck.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rfcheck.quantity.PrintedNumber;
import org.rfcheck.result.Citation;
import org.rfcheck.result.Finding;
import org.rfcheck.text.Figures;

/**
 * One thing that a fixture expects and did not get.
 *
 * @param responsible the finding whose rule gave the actual result, if there is one
 */
public record Mismatch(
    int line, String what, String expected, String actual, @Nullable Finding responsible) {
  /** The lines to print: the expected and the actual value, then the rule responsible. */
  public List<String> lines() {
    String first = "line " + line + ": " + what + ": expected " + expected + ", actual " + actual;
    if (responsible == null) {
      return List.of(first);
    }
    Citation rule = responsible.citation();
    return List.of(
        first, "  rule \"" + rule.rule() + "\" (" + rule.source() + "): " + responsible.message());
  }

  /** The expected fields that the actual ones do not match. */
  static List<Mismatch> between(
      int line,
      String what,
      Map<String, String> expected,
      Map<String, @Nullable Object> actual,
      @Nullable Finding responsible) {
    List<Mismatch> mismatches = new ArrayList<>();
    expected.forEach(
        (field, text) -> {
          Object value = actual.get(field);
          if (!matches(field, text, value)) {
            String shown =
                value instanceof Double number
                    ? Figures.exact(number)
                    : Objects.toString(value, "none");
            mismatches.add(new Mismatch(line, what + ", " + field, text, shown, responsible));
          }
        });
    return mismatches;
  }

  /**
   * A number matches if it rounds to the expected digits, and a message if it contains the expected
   * text.
   */
  private static boolean matches(String field, String expected, @Nullable Object actual) {
    if (actual instanceof Double number) {
      return PrintedNumber.parse(expected).orElseThrow().matches(number);
    }
    return actual != null
        && (field.equals("message")
            ? actual.toString().contains(expected)
            : actual.toString().equals(expected));
  }
}

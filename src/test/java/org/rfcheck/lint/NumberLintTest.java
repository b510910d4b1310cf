package org.rfcheck.lint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rfcheck.pack.drl.RuleFile;
import org.rfcheck.pack.drl.SourceText;

class NumberLintTest {
  private static List<String> lint(String expression) {
    String drl = "rule \"r\" when then\n  double $v = " + expression + ";\nend\n";
    return NumberLint.problems(RuleFile.of(new SourceText("p/a.drl", "a.drl", drl))).stream()
        .map(found -> found.problem().toString())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 / 1500",
        "(1+2)/3",
        "1/(2*3)",
        "$x + 1/2",
        "1 / 2 * $x",
        "$x * (1/2)",
        "2 * 3 / 4",
        "-1 / -2",
        "sqrt(1/2)",
        "(double) (1/2)"
      })
  void findsIntegerDivision(String expression) {
    assertThat(lint(expression)).singleElement().asString().startsWith("a.drl:2: integer division");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0300", "00.5", "formula(\"f/0300\")", "$row.limit(SAR, \"08\", \"W/kg\")"})
  void findsALeadingZero(String expression) {
    assertThat(lint(expression)).singleElement().asString().contains("leading zero");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$f / 1500",
        "1.0/3",
        "1/3.0",
        "1e3/7",
        "$x * 1 / 2",
        "$x * -1 / 2",
        "$x / 2 / 3",
        "($x + 1) / 2",
        "sqrt(4) / 3",
        "$s.lowMHz() / 2",
        "(double) 1 / 2",
        "1 / (double) 2",
        "1 / $x",
        "formula(\"1/1500\")",
        "0",
        "0.05",
        "100.003",
        "1e-05",
        "formula(\"1e-05 * 10.05\")",
        "say(\"D01 v06, 007\")"
      })
  void leavesSoundArithmeticAlone(String expression) {
    assertThat(lint(expression)).isEmpty();
  }
}

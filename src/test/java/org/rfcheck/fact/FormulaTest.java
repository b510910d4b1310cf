package org.rfcheck.fact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "180/f^2 | 1.8",
        "180/f² | 1.8",
        "1/2 * f | 5",
        "-f^2 + 101 | 1",
        "2^-1 | 0.5",
        "10 - 3 - 2 | 5",
        "8 / 4 / 2 | 1",
        "6.67e-5 × f | 0.000667",
        "sqrt(f - 1) | 3",
        "log10(fGHz) | -2",
        "min(1, f/20) + max(2, 3) | 3.5"
      })
  void followsSchoolArithmetic(String text, double atTenMHz) {
    assertThat(Formula.formula(text).at(10)).isCloseTo(atTenMHz, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2,5/f | decimal point",
        "(1 + f | lacks a `)`",
        "180/ | stops short",
        "0.5 f | product with *",
        "ln(f) | the functions are",
        "180/F | uses `F`"
      })
  void namesEachSlip(String text, String hint) {
    assertThatThrownBy(() -> Formula.formula(text).at(10)).hasMessageContaining(hint);
  }

  @Test
  void namesMayBuildOnEachOtherButNotOnThemselves() {
    Formula formula = Formula.formula("a * b").where("a", "b + f").where("b", 2);
    assertThat(formula.at(10)).isEqualTo(24);
    assertThat(formula).hasToString("a × b, where a = b + f, b = 2");
    assertThatThrownBy(() -> formula.where("b", "a").at(10))
        .hasMessageContaining("defined by itself");
  }

  /** f + 400/f is least at f = 20, where its slope 1 − 400/f² is zero. */
  @ParameterizedTest
  @CsvSource({"1, 100, 20", "19.9, 1500, 20", "25, 100, 25", "1, 10, 10"})
  void findsTheLeastValueAlsoInsideARange(double low, double high, double least) {
    assertThat(Formula.formula("f + 400/f").leastMHz(low, high)).isCloseTo(least, within(1e-5));
  }
}

package org.rfcheck.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
  @ParameterizedTest
  @CsvSource({
    "0.103928, 0.1039",
    "0.062767, 0.0628",
    "0.0028064, 0.002806",
    "1.305728e-10, 1.3057e-10",
    "44.37251, 44.373",
    "3060, 3060",
    "0, 0"
  })
  void printsResultsAsExhibitsDo(double value, String printed) {
    assertThat(Figures.result(value)).isEqualTo(printed);
  }

  @Test
  void aFigureJustOverItsLimitGetsTheDigitsToShowIt() {
    assertThat(Figures.against(1.0000004, 1)).isEqualTo(new Figures.Pair("1.0000004", "1"));
    assertThat(Figures.percent(1.0000004)).isEqualTo("100.00004%");
  }

  @Test
  void marginsAreRoundedToTheSafeSide() {
    assertThat(Figures.roundedUp(20.0236, 4)).isEqualTo("20.03");
    assertThat(Figures.roundedDown(16.649, 2)).isEqualTo("16.64");
  }

  @Property(seed = "1", tries = 2000)
  void roundingNeverMovesAFigureToTheOtherSideOfItsLimit(
      @ForAll @IntRange(min = 1, max = 9_999_999) int digits,
      @ForAll @IntRange(min = 1, max = 11) int closeness,
      @ForAll boolean over) {
    double limit = digits / 1e6;
    Figures.Pair shown =
        Figures.against(limit * (1 + (over ? 1 : -1) * Math.pow(10, -closeness)), limit);
    assertThat(new BigDecimal(shown.value()).compareTo(new BigDecimal(shown.limit())) > 0)
        .isEqualTo(over);
  }
}

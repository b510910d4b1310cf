package org.rfcheck.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rfcheck.quantity.QuantityParser.PLAIN;

import java.math.BigDecimal;
import java.util.function.IntFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class QuantityParserPropertiesTest {
  @Property(seed = "2437", tries = 300)
  void aFigureSurvivesAnyUnitAndSpelling(
      @ForAll @IntRange(min = 1, max = 9_999_999) int digits,
      @ForAll @IntRange(min = 1, max = 3) int places,
      @ForAll boolean comma,
      @ForAll("spaces") String space) {
    BigDecimal figure = BigDecimal.valueOf(digits, places);
    IntFunction<String> typed =
        shift -> {
          // Seven places, since a comma before exactly three could be a thousands separator.
          String text = figure.movePointLeft(shift).setScale(7).toPlainString();
          return (comma ? text.replace('.', ',') : text) + space;
        };
    double value = figure.doubleValue();

    assertThat(PLAIN.power(typed.apply(0) + "mW").power().milliwatts()).isEqualTo(value);
    assertThat(PLAIN.power(typed.apply(3) + "W").power().milliwatts()).isEqualTo(value);
    assertThat(PLAIN.band(typed.apply(-3) + "kHz")).isEqualTo(new Band(value, value));
    assertThat(PLAIN.band(typed.apply(3) + "GHz")).isEqualTo(new Band(value, value));
    assertThat(PLAIN.distance(typed.apply(1) + "cm").mm()).isEqualTo(value);
    assertThat(PLAIN.distance(typed.apply(3) + "m").mm()).isEqualTo(value);
    assertThat(PLAIN.power(new Power(value).dbm() + space + "dBm").power().milliwatts())
        .isCloseTo(value, within(value * 1e-12));
  }

  @Property(seed = "1356", tries = 3000)
  void anyTextGivesAValueOrAClearError(@ForAll("texts") String text) {
    QuantityParserTest.KINDS.forEach(
        (kind, parser) -> {
          try {
            assertThat(parser.applyAsDouble(text)).as(kind).isBetween(-100.0, 1e12);
          } catch (BadQuantityException e) {
            assertThat(e.getMessage()).as(kind).matches("\\w.+[;,] .+").doesNotContain("null");
          }
        });
  }

  @Provide
  Arbitrary<String> spaces() {
    return Arbitraries.of("", " ", "  ", "\u00A0", "\u202F");
  }

  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> pieces =
        Arbitraries.of(
            "0", "1", "25", "437", "e999", "e-999", "x10^", ".", ",", " ", "-", "±", "/", "(", ")",
            "<", "~", "%", "²", "dBm", "dB", "mW", "MHz", "m", "dBi", "numeric", "V/m", "W/kg");
    return Arbitraries.oneOf(
        Arbitraries.strings().ofMaxLength(300),
        pieces.list().ofMaxSize(5).map(list -> "1" + String.join("", list)),
        pieces.list().ofMaxSize(9).map(list -> String.join("", list)));
  }
}

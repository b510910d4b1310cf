package org.rfcheck.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.rfcheck.quantity.QuantityParser.PLAIN;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantityParserTest {
  static final Map<String, ToDoubleFunction<String>> KINDS =
      new TreeMap<>(
          Map.<String, ToDoubleFunction<String>>ofEntries(
              Map.entry("power", text -> PLAIN.power(text).power().milliwatts()),
              Map.entry("band", text -> PLAIN.band(text).highMHz()),
              Map.entry("distance", text -> PLAIN.distance(text).mm()),
              Map.entry("measuredAt", text -> PLAIN.measuringDistance(text).mm()),
              Map.entry("gain", text -> PLAIN.gain(text).dbi()),
              Map.entry("tuneUp", PLAIN::tuneUpDb),
              Map.entry("loss", PLAIN::lossDb),
              Map.entry("e", PLAIN::electricField),
              Map.entry("h", PLAIN::magneticField),
              Map.entry("sar", PLAIN::sar),
              Map.entry("duty", PLAIN::dutyCycle),
              Map.entry("factor", PLAIN::factor)));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          power    | 20 dBm            | 100
          power    | 20DBM             | 100
          power    | 0 dBm             | 1
          power    | −10 dBm           | 0.1
          power    | +0 dBW            | 1000
          power    | 0.001 W           | 1
          power    | 5 mw              | 5
          power    | 1000 µW           | 1
          power    | 1,25 mW           | 1.25
          power    | 0,125 W           | 125
          power    | 20,000 dBm        | 100
          power    | 1,250.5 mW        | 1250.5
          power    | 1.250,5 mW        | 1250.5
          power    | 1 250 mW          | 1250
          power    | 7.82 x 10-7 mW    | 7.82e-7
          power    | 7.82×10⁻⁷ mW      | 7.82e-7
          power    | 7.82E-07 mW       | 7.82e-7
          power    | ２０ ｄＢｍ       | 100
          band     | 0.3 GHz           | 300
          band     | 1340 kHz          | 1.34
          band     | 2.4835Ghz         | 2483.5
          band     | 2,437 MHz         | 2437
          band     | 2,437 GHz         | 2437
          band     | 13,56 MHZ         | 13.56
          band     | 2 480 ㎒          | 2480
          band     | 2.4e9 Hz          | 2400
          distance | 0.2 m             | 200
          distance | 0.07 m            | 70
          distance | 20\u00A0CM        | 200
          distance | 8 in              | 203.2
          distance | 0 mm              | 0
          distance | <5 mm             | 5
          distance | ≤ 0.5 cm          | 5
          distance | >=20 cm           | 200
          gain     | -3 dbi            | -3
          gain     | 0 dBd             | 2.15
          gain     | 10 numeric        | 10
          gain     | 1.995(3dBi)       | 3
          tuneUp   | ±1.5 dB           | 1.5
          loss     | 0 dB              | 0
          e        | 120 dBuV/m        | 1
          e        | 140 dBµV/m        | 10
          e        | 140 dB(μV/m)      | 10
          e        | 50 mV/m           | 0.05
          h        | 120 dBuA/m        | 1
          sar      | 1.6 mW/g          | 1.6
          duty     | 11.00%            | 0.11
          duty     | 1/4               | 0.25
          duty     | 0,25              | 0.25
          duty     | 1                 | 1
          factor   | 2.56              | 2.56
          """)
  void readsSpellingsExactly(String kind, String text, double expected) {
    assertThat(KINDS.get(kind).applyAsDouble(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          power      | 20                     | has no unit
          power      | 20 dB                  | unit that does not fit
          power      | 5 MW                   | milli or mega
          power      | 5 Mw                   | milli or mega
          power      | 1,250 mW               | could be 1250 or 1.25
          power      | 0 mW                   | out of range
          power      | -1 mW                  | out of range
          power      | 9999 dBm               | out of range
          power      | -9999 dBm              | out of range
          power      | 1e400 W                | out of range
          power      | 1e99999999999999 dBm   | out of range
          power      | NaN dBm                | cannot be read
          power      | 10² mW                 | cannot be read
          power      | 10-20 dBm              | cannot be read
          power      | >20 dBm                | cannot be read
          power      | 1.2.3 mW               | not one number
          power      | 8±1                    | has no unit
          power      | 8±-1 dBm               | out of range
          power      | 10 mW ± 1              | could be in dB or in mW
          power      | 10 dBm ± 1 mW          | two kinds of unit
          power      | 100 mW (23 dBm)        | disagree
          band       | 2437                   | has no unit
          band       | 2402 MHz-2480          | has no unit
          band       | 13,560 MHz             | could be 13560 or 13.56
          band       | 6,780 MHz              | could be 6780 or 6.78
          band       | 902 928 MHz            | not one number
          band       | 2480-2402 MHz          | runs backwards
          band       | -5 MHz                 | out of range
          band       | 0 MHz                  | out of range
          band       | 2437 mHz               | millihertz
          band       | 2412/2437 MHz          | cannot be read
          distance   | 20                     | has no unit
          distance   | <20 cm                 | give the least distance
          distance   | -1 cm                  | out of range
          distance   | 1e-400 m               | out of range
          measuredAt | 0 m                    | above zero
          measuredAt | >3 m                   | cannot be read
          gain       | 3.46                   | 2 numeric for a linear gain
          gain       | 3 dB                   | unit that does not fit
          gain       | 0 numeric              | out of range
          gain       | 3 (3 dBi)              | disagree
          tuneUp     | -1 dB                  | no minus sign
          loss       | -1 dB                  | no minus sign
          e          | 3 MV/m                 | milli or mega
          sar        | 0 W/kg                 | above zero
          duty       | 25                     | if you mean 25%
          duty       | 101%                   | at most 100%
          duty       | 0                      | above 0%
          duty       | 5/4                    | at most 100%
          duty       | 1/0                    | cannot be read
          factor     | 0.5                    | from 1 to 100
          factor     | 4 dB                   | plain number
          """)
  void refusesWithTheCause(String kind, String text, String message) {
    assertThatThrownBy(() -> KINDS.get(kind).applyAsDouble(text))
        .isInstanceOf(BadQuantityException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2402-2480 MHz", "2402 – 2480 MHz", "2402 to 2480 MHz", "2.402GHz ~ 2.48GHz",
        "2402MHz-2.48GHz", "2,402-2,480 MHz", "2402～2480MHz", "2402000e-3-2480 MHz"
      })
  void readsRanges(String text) {
    assertThat(PLAIN.band(text)).isEqualTo(new Band(2402, 2480));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "10±3 dBm",
        "10 dBm ± 3 dB",
        "10dBm+/-3",
        "10dBm (Tolerance: +/- 3dB)",
        "(10 ± 3) dBm",
        "10(±3)dBm",
        "10 dBm, ±3 dBm",
        "10 mW ± 3 dB",
        "10,0±3,0 dBm"
      })
  void readsTolerances(String text) {
    assertThat(PLAIN.power(text)).isEqualTo(new StatedPower(new Power(10), 3.0));
  }

  @Test
  void turnsALinearToleranceIntoDecibels() {
    assertThat(PLAIN.power("10±10 mW").toleranceDb()).isCloseTo(3.0103, within(1e-4));
  }

  @Test
  void takesTheHigherOfTwoFiguresThatAgree() {
    assertThat(PLAIN.power("406.4( 26.09dBm)").power().milliwatts())
        .isCloseTo(406.44, within(0.01));
    assertThat(PLAIN.gain("3 dBi (2)").dbi()).isCloseTo(3.0103, within(1e-4));
  }

  @Test
  void takesUnitAndDecimalMarkFromAColumn() {
    assertThat(new QuantityParser("mW", DecimalMark.POINT).power("1,250").power())
        .isEqualTo(new Power(1250));
    assertThat(new QuantityParser("mW", DecimalMark.COMMA).power("1,250").power())
        .isEqualTo(new Power(1.25));
    assertThat(new QuantityParser("dBm", DecimalMark.POINT).power("-10 ± 1"))
        .isEqualTo(new StatedPower(new Power(0.1), 1.0));
    assertThat(new QuantityParser("%", DecimalMark.POINT).dutyCycle("25")).isEqualTo(0.25);
    assertThat(new QuantityParser("MHz", DecimalMark.POINT).band("2402 – 2480"))
        .isEqualTo(new Band(2402, 2480));
    assertThatThrownBy(() -> new QuantityParser("mW", DecimalMark.COMMA).power("1.250"))
        .hasMessageContaining("could be 1250 or 1.25");
  }
}

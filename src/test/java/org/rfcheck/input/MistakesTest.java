package org.rfcheck.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Problem;

/** Each mistake is reported once, on its line, and sets off no others. */
class MistakesTest {
  private static final String CLEAN =
      """
      distance: 20 cm
      transmitters:
        - id: a
          radio: wifi
          frequency: 2437 MHz
          power: 20 dBm
          gain: 3 dBi
        - id: b
          frequency: 915 MHz
          eirp: 1 W
      """;

  /** The clean device with one line replaced; a semicolon starts a further line. */
  private static String with(int line, String replacement) {
    List<String> lines = new ArrayList<>(CLEAN.lines().toList());
    String indent = lines.get(line - 1).replaceAll("[^ ].*", "");
    lines.set(line - 1, indent + replacement.replace("; ", "\n" + indent));
    return String.join("\n", lines);
  }

  private static List<String> mistakes(String yaml) {
    try {
      DeviceReaderTest.read(yaml);
      return List.of();
    } catch (BadInputException e) {
      return e.problems().stream().map(Problem::toString).toList();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1  | model: x                            | 1  | the device has no distance
          1  | distance: 20                        | 1  | distance: '20' has no unit
          1  | distnace: 20 cm                     | 1  | did you mean 'distance'?
          1  | distance: 1 m; Distance: 2 m        | 2  | distance is given twice, first on line 1
          1  | distance: 1 m; exposure: public     | 2  | general or occupational
          1  | distance: 1 m; dutyCycle: 1         | 2  | belongs to a transmitter
          1  | distance: 1 m; colour: red          | 2  | use one of product
          3  | - antenna: x                        | 3  | has no id
          4  | radio: a + b                        | 4  | joins the radios of a group
          4  | radio: B                            | 8  | only in letter case or spacing
          5  | freq: 1 GHz                         | 5  | did you mean 'frequency'?
          5  | antenna: x                          | 3  | has no frequency
          5  | frequency: [1 GHz, 2 GHz]           | 5  | write a range as
          6  | power: .nan                         | 6  | power: '.nan' cannot be read
          6  | antenna: x                          | 3  | has no power
          6  | power: 1 W; erp: 1 W                | 7  | power and erp each state the power
          6  | power: 8±1 dBm; tuneUp: 1 dB        | 7  | also given by the ±
          7  | gain: 3                             | 7  | gain: '3' has no unit
          7  | gian: 3 dBi                         | 7  | did you mean 'gain'?
          7  | gain: N/A                           | 6  | needs a gain
          7  | gain: 3 dBi; tuneUp:                | 8  | tuneUp has no value
          7  | gain: 3 dBi; dutyCycle: 120%        | 8  | at most 100%
          7  | gain: 3 dBi; correlated: maybe      | 8  | true or false
          7  | gain: 3 dBi; exposure: general      | 8  | belongs to the device
          8  | - id: a                             | 8  | 'a' is given twice, first on line 3
          10 | fieldStrength: 1 V/m                | 10 | measuredAt: 3 m
          10 | eirp: 1 W; measuredAt: 3 m          | 11 | goes with fieldStrength only
          10 | eirp: 1 W; cableLoss: 1 dB          | 11 | goes with power only
          10 | eirp: 1 W; radio: wifi; mode: n     | 4  | give all of them a mode, or none
          1  | distance: 1 m; simultaneous: [wifi, b]           | 2 | flat list
          1  | distance: 1 m; simultaneous: all                 | 2 | list of lists
          1  | distance: 1 m; simultaneous: [[wifi]]            | 2 | leaves out the radio 'b'
          1  | distance: 1 m; simultaneous: [[wfii, b]]         | 2 | did you mean 'wifi'?
          1  | distance: 1 m; simultaneous: [[a, b]]            | 2 | name its radio, 'wifi'
          1  | distance: 1 m; simultaneous: [[wifi, b, b]]      | 2 | twice in one group
          1  | distance: 1 m; simultaneous: [[wifi], b]         | 2 | must be a list
          1  | distance: 1 m; simultaneous: [[wifi, b], []]     | 2 | one or more radios
          """)
  void namesLineKeyAndFix(int replaced, String replacement, int line, String message) {
    assertThat(mistakes(with(replaced, replacement)))
        .singleElement()
        .asString()
        .startsWith("d.yaml:" + line + ": ")
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mode: HT 20      | mode: ht20        | only in letter case or spacing
          correlated: true | correlated: false | contradicts line 3
          """)
  void chainsOfOneRadioMustAgree(String first, String second, String message) {
    String rest = ", radio: r, frequency: 1 GHz, eirp: 1 W}\n";

    assertThat(
            mistakes(
                "distance: 1 m\ntransmitters:\n- {id: a, "
                    + first
                    + rest
                    + "- {id: b, "
                    + second
                    + rest))
        .singleElement()
        .asString()
        .startsWith("d.yaml:4: ")
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          distance: 1 m            | has no transmitters
          transmitters: []         | has no transmitters
          transmitters:            | has no transmitters
          transmitters: {id: a}    | must be a list
          transmitters: [a]        | each item needs keys
          [a, b]                   | a list, not a device
          hello                    | not a device
          """)
  void refusesTheWrongShape(String yaml, String message) {
    assertThat(mistakes(yaml))
        .singleElement()
        .asString()
        .startsWith("d.yaml:1: ")
        .contains(message);
  }

  @Test
  void reportsAllMistakesInLineOrder() {
    String yaml = CLEAN.replace(" dBi", "").replace("915 MHz", "915").replace("distance", "model");

    assertThat(mistakes(yaml + "    distance: 1 m\n"))
        .extracting(text -> text.substring(0, text.indexOf(' ')))
        .containsExactly("d.yaml:3:", "d.yaml:7:", "d.yaml:9:");
  }

  @Test
  void explainsADecimalCommaInsideBraces() {
    assertThat(mistakes("transmitters: [{id: a, frequency: 13,56 MHz, eirp: 1 W, distance: 1 m}]"))
        .anyMatch(text -> text.contains("put a number with a comma in quotes"));
  }

  @Test
  void statesItsLimits() {
    assertThat(mistakes(many(2500, "r%d"))).isEmpty();
    assertThat(mistakes(many(2501, "r%d"))).singleElement().asString().contains("limit of 2,500");
    assertThat(mistakes(many(1, "r") + "simultaneous:\n" + "- [r]\n".repeat(2501)))
        .singleElement()
        .asString()
        .contains("2,500 groups");
    assertThat(mistakes(with(4, "radio: " + "x".repeat(201))))
        .singleElement()
        .asString()
        .contains("limit of 200 characters");
    assertThat(mistakes("transmitters:\n" + "- x\n".repeat(2000))).hasSize(1001);
  }

  @Test
  void limitsTheTransmittersOverAllGroups() {
    StringBuilder yaml = new StringBuilder(many(1000, "big"));
    StringBuilder groups = new StringBuilder("simultaneous:\n");
    for (int i = 0; i < 50; i++) {
      yaml.append("- {id: s").append(i).append(", frequency: 1 GHz, eirp: 1 W}\n");
      groups.append("- [big, s").append(i).append("]\n");
    }

    assertThat(mistakes(yaml.append(groups).toString()))
        .singleElement()
        .asString()
        .contains("25,000 transmitters over all groups");
  }

  private static String many(int transmitters, String radio) {
    String item = "- {id: t%d, radio: " + radio + ", frequency: 1 GHz, eirp: 1 W}\n";
    return IntStream.range(0, transmitters)
        .mapToObj(i -> item.replace("%d", Integer.toString(i)))
        .collect(Collectors.joining("", "distance: 1 m\ntransmitters:\n", ""));
  }
}

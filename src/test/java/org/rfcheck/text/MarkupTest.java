package org.rfcheck.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rfcheck.text.Message.Kind;
import org.rfcheck.text.Message.Part;

/** What a rule's author marks in a message. */
class MarkupTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Give `gain` to settle it.              | KEY    | gain
      Add --one-at-a-time if they take turns | OPTION | one-at-a-time
      It is over the sar-threshold           | CHECK  | sar-threshold
      needs a distance of 5 mm               | NEED   | needs
      From 5--10 MHz                         | OPTION |
      The low-power exclusion applies        | CHECK  |
      It needs a distance of 5 mm            | NEED   |
      """)
  void aPartHasItsKind(String text, Kind kind, String value) {
    assertThat(Markup.read(text).values(kind))
        .isEqualTo(value == null ? List.of() : List.of(value));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      It needs a measurement (`measuredSar`).      | It needs a measurement.
      Measure the field, given as `measuredE`.     | Measure the field.
      The rows add up; say so with --together.     | The rows add up.
      The limit (1.6 W/kg) holds; it is not met.   | The limit (1.6 W/kg) holds; it is not met.
      """)
  void aRemarkThatNamesAKeyOrAnOptionIsAnAside(String text, String without) {
    assertThat(
            Markup.read(text).parts().stream()
                .filter(part -> !part.aside())
                .map(Part::text)
                .collect(Collectors.joining()))
        .isEqualTo(without);
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            " ", ". ", "; ", ", ", "`", "(", ")", "--", "-", "\n", "a", "sar", "needs", "given as")
        .list()
        .ofMaxSize(20)
        .map(pieces -> String.join("", pieces));
  }

  @Property(seed = "1", tries = 2000)
  void readingChangesNoCharacter(@ForAll("texts") String text) {
    assertThat(Markup.read(text).text()).isEqualTo(text);
  }
}

package org.rfcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rfcheck.regression.Fixture;
import org.rfcheck.regression.Fixtures;

/** {@link FixturesTest} runs the examples. This holds their table to what they expect. */
class ExamplesTest {
  private static final Map<String, List<Fixture>> BY_FILE =
      Fixtures.read(List.of(Path.of("examples")), Samples.PACKS.folder().packIds()).all().stream()
          .collect(
              Collectors.groupingBy(
                  fixture -> Path.of(fixture.entry().file()).getFileName().toString()));

  @Test
  void theTableGivesEachProductsVerdictInEachOfItsMarkets() {
    String page = Samples.read(Path.of("examples/README.md"));
    assertThat(BY_FILE).hasSizeGreaterThan(24);
    BY_FILE.forEach(
        (file, fixtures) -> {
          Map<String, String> verdicts =
              fixtures.stream().collect(Collectors.toMap(Fixture::pack, Fixture::verdict));
          assertThat(fixtures.get(0).entry().packs(Samples.PACKS))
              .as(file)
              .containsExactlyInAnyOrderElementsOf(verdicts.keySet());
          assertThat(page)
              .contains(
                  Stream.of("fcc", "ised", "eu", "au", "jp")
                      .map(pack -> verdicts.getOrDefault(pack, "–"))
                      .collect(Collectors.joining(" | ", "(" + file + ") | ", " |")));
        });
  }
}

package org.rfcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.rfcheck.pack.RulesFolder;
import org.rfcheck.regression.Coverage;
import org.rfcheck.regression.Fixture;
import org.rfcheck.regression.FixtureResult;
import org.rfcheck.regression.Fixtures;
import org.rfcheck.regression.Mismatch;

/** Runs the same files as {@code rfcheck test}. */
class FixturesTest {
  private static final Fixtures FIXTURES =
      Fixtures.read(
          List.of(Path.of("fixtures"), Path.of("examples")), Samples.PACKS.folder().packIds());

  @Test
  void everyFileIsAFixture() {
    assertThat(FIXTURES.problems()).isEmpty();
    assertThat(FIXTURES.withoutExpect()).isEmpty();
    assertThat(FIXTURES.all()).isNotEmpty();
  }

  @Test
  void everyRuleIsFired() {
    RulesFolder folder = Samples.PACKS.folder();
    assertThat(
            Coverage.of(
                    folder,
                    folder.packIds(),
                    FIXTURES.all().stream().map(FixturesTest::run).toList())
                .unfired())
        .isEmpty();
  }

  @TestFactory
  Stream<DynamicTest> eachFixtureGivesWhatItExpects() {
    return FIXTURES.all().stream()
        .map(
            fixture ->
                DynamicTest.dynamicTest(
                    fixture.name(),
                    () ->
                        assertThat(run(fixture).mismatches())
                            .as(fixture.name())
                            .flatMap(Mismatch::lines)
                            .isEmpty()));
  }

  private static FixtureResult run(Fixture fixture) {
    return FixtureResult.run(fixture, Samples.PACKS);
  }
}

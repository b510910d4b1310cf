package org.rfcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rfcheck.cli.Cli;
import org.rfcheck.engine.compile.Vocabulary;

/** The manual says what the program does. */
class DocsTest {
  private static final String WRITING_RULES = "docs/writing-rules.md";

  @TempDir Path folder;

  @Test
  void theReadmeShowsARealRuleAndRealOutput() {
    assertThat(Samples.read(Path.of("rules", Samples.TABLE_1)))
        .contains(
            Manual.blocks("README.md", "drl").get(0), Manual.blocks(WRITING_RULES, "drl").get(0));
    assertThat(Manual.blocks("README.md", "text").get(0))
        .isEqualTo(Cli.run("check", Samples.REFERENCE).out());
  }

  @Test
  void theExamplesOfWritingRulesWork() {
    assertThat(Manual.follow(WRITING_RULES, folder, "(my|before)(/.*)?")).isGreaterThan(5);
  }

  @Test
  void theRecipesAreShortAndPlain() {
    assertThat(Manual.blocks(WRITING_RULES, "drl"))
        .filteredOn(block -> block.startsWith("// my/") && !block.contains("atlantis"))
        .hasSize(7)
        .allSatisfy(
            block -> {
              assertThat(block.lines().skip(1)).hasSizeLessThanOrEqualTo(15);
              assertThat(block).doesNotContain("accumulate", "collect", "delete", "@stage");
            });
  }

  @Test
  void theExamplesOfAuditingWork() {
    assertThat(Manual.follow("docs/auditing.md", folder, "record.json")).isGreaterThan(2);
  }

  @Test
  void theExamplesOfFiledExhibitsWork() {
    assertThat(Manual.follow("docs/filed-exhibits.md", folder, "my(/.*)?")).isGreaterThan(2);
  }

  @Test
  void theExampleOfACatalogueWorks() {
    assertThat(Manual.follow("docs/commands.md", folder, "none")).isPositive();
  }

  @Test
  void theExampleOfAVerdictWorks() {
    assertThat(Manual.follow("docs/verdicts.md", folder, "none")).isPositive();
  }

  @Test
  void theReadmesOtherExamplesWork() {
    assertThat(Manual.follow("README.md", folder, "exhibit.pdf")).isPositive();
  }

  @Test
  void theReferenceHasEveryFactAndFunctionAndOnlyRealFields() {
    String page = Samples.read(Path.of("docs/rule-reference.md"));
    for (String fact : Vocabulary.factNames()) {
      Matcher row = Pattern.compile("(?m)^\\| `" + fact + "` \\|([^|]*)\\|").matcher(page);
      assertThat(row.find()).as(fact).isTrue();
      assertThat(
              Pattern.compile("`(\\w+)`")
                  .matcher(row.group(1))
                  .results()
                  .map(field -> field.group(1)))
          .isSubsetOf(Vocabulary.members(fact));
    }
    assertThat(Vocabulary.functions())
        .filteredOn(function -> !function.equals("delete"))
        .allSatisfy(function -> assertThat(page).contains(function + "("));
  }
}

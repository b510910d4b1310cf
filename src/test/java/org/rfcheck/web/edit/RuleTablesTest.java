package org.rfcheck.web.edit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.rfcheck.Samples;
import org.rfcheck.pack.RulesFolder;
import org.rfcheck.pack.drl.RuleFile;
import org.rfcheck.view.Json;

/** The tables of the shipped rule files. */
class RuleTablesTest {
  private final RulesFolder rules = Samples.PACKS.folder();

  private JsonNode tables(String path) {
    return Samples.json(Json.ONE_LINE.text(RuleTables.of(RuleFile.of(rules.text(path)))));
  }

  @Test
  void tableOneHasTheLawsRows() {
    JsonNode general = tables(Samples.TABLE_1).get(1);
    assertThat(general.path("title").asText()).isEqualTo("General population");
    assertThat(general.path("rows")).hasSize(5);
    assertThat(general.at("/rows/1/cells").findValuesAsText("text"))
        .containsExactly("1.34", "30", "824/f", "2.19/f", "180/f^2", "30");
  }

  @Test
  void everyCellKnowsItsPlaceInTheText() {
    for (String path : rules.paths().stream().filter(name -> name.endsWith(".drl")).toList()) {
      String text = rules.text(path).text();
      for (JsonNode piece : tables(path).findParents("start")) {
        assertThat(text.substring(piece.path("start").asInt(), piece.path("end").asInt()))
            .as(path)
            .isEqualTo(piece.path("text").asText());
      }
    }
    assertThat(tables("ised/table-11-sar-exemption.drl").findParents("start"))
        .hasSizeGreaterThan(70);
  }
}

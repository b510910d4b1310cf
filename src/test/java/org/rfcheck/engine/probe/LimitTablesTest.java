package org.rfcheck.engine.probe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rfcheck.Samples;
import org.rfcheck.device.Exposure;
import org.rfcheck.result.Checks;

class LimitTablesTest {
  private static List<TableRow> column(String pack, Exposure exposure, String check) {
    return TableProber.rows(Samples.PACKS.get(pack), exposure).stream()
        .filter(row -> row.cell(check).isPresent())
        .toList();
  }

  @Test
  void givesTable1AsTheLawPrintsIt() {
    List<TableRow> rows = column("fcc", Exposure.GENERAL, Checks.POWER_DENSITY);
    assertThat(rows)
        .extracting(
            TableRow::fromMHz,
            TableRow::toMHz,
            row -> row.cell(Checks.POWER_DENSITY).orElseThrow().formula().printed())
        .containsExactly(
            tuple(0.3, 1.34, "100"),
            tuple(1.34, 30.0, "180/f²"),
            tuple(30.0, 300.0, "0.2"),
            tuple(300.0, 1500.0, "f/1500"),
            tuple(1500.0, 100000.0, "1.0"));
    assertThat(rows).extracting(TableRow::averagingMinutes).containsOnly(30.0);
    assertThat(rows)
        .extracting(row -> row.citation().clause())
        .containsOnly("47 CFR 1.1310(e)(1) Table 1");
  }

  @Test
  void keepsTheClassesOfExposureApart() {
    assertThat(column("fcc", Exposure.OCCUPATIONAL, Checks.POWER_DENSITY))
        .extracting(TableRow::toMHz)
        .containsExactly(3.0, 30.0, 300.0, 1500.0, 100000.0);
  }

  @Test
  void findsRowsThatOnlyAnOpenRouteShows() {
    assertThat(column("fcc", Exposure.GENERAL, Checks.ERP_THRESHOLD))
        .extracting(TableRow::fromMHz)
        .containsExactly(0.3, 1.34, 30.0, 300.0, 1500.0);
    assertThat(column("ised", Exposure.GENERAL, Checks.EIRP_THRESHOLD))
        .extracting(TableRow::fromMHz)
        .containsExactly(0.0, 20.0, 48.0, 300.0, 6000.0);
  }
}

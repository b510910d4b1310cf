package org.rfcheck.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rfcheck.Samples;
import org.rfcheck.audit.Audit;
import org.rfcheck.audit.AuditedFigure;
import org.rfcheck.input.DeviceFiles;
import org.rfcheck.reader.row.TableSettings;

/** Random tables, each from its seed, as CSV and as PDF. The thorough profile has more seeds. */
class RandomTablesTest {
  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("tables", 20));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRightTableIsCleanAPlantedSlipIsFoundAndNeitherLowersTheExposure(int seed)
      throws IOException {
    RandomTable table = new RandomTable(seed);
    for (Path file : List.of(table.csv(folder), table.pdf(folder))) {
      Audit audit = audit(file);
      assertThat(printed(audit, AuditedFigure.Status.DIFFERS, AuditedFigure.Status.UNCHECKED))
          .as("%s%n%s", file, table)
          .isEmpty();
      assertThat(share(audit))
          .as("%s%n%s", file, table)
          .isCloseTo(table.share(), org.assertj.core.data.Percentage.withPercentage(0.1));
    }
    String slip = table.plantSlip();
    for (Path file : List.of(table.csv(folder), table.pdf(folder))) {
      Audit audit = audit(file);
      assertThat(printed(audit, AuditedFigure.Status.DIFFERS, AuditedFigure.Status.UNCHECKED))
          .as("%s%n%s", file, table)
          .containsExactly(slip);
      assertThat(printed(audit, AuditedFigure.Status.DIFFERS))
          .as("%s%n%s", file, table)
          .containsExactly(slip);
      assertThat(share(audit)).as("%s%n%s", file, table).isGreaterThan(0.999 * table.share());
    }
  }

  private static Audit audit(Path file) {
    return Audit.of(
        DeviceFiles.table(file, TableSettings.NONE, new Laws(() -> Samples.PACKS, List.of()))
            .read(),
        "fcc",
        Samples.PACKS);
  }

  private static List<String> printed(Audit audit, AuditedFigure.Status... statuses) {
    return audit.figures().stream()
        .filter(figure -> List.of(statuses).contains(figure.status()))
        .map(figure -> figure.filed().cell().shown())
        .toList();
  }

  private static double share(Audit audit) {
    return audit.record().assessments().get(0).worstGroup().orElseThrow().ratio();
  }
}

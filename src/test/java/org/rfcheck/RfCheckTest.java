package org.rfcheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rfcheck.device.Device;
import org.rfcheck.result.CheckRecord;
import org.rfcheck.result.Verdict;

class RfCheckTest {
  @Test
  void oneCheckerServesManyThreads() {
    RfCheck checker = RfCheck.load();
    Device device = RfCheck.read(Samples.REFERENCE).get(0);
    CheckRecord record = checker.check(device);

    assertThat(record.verdict()).isEqualTo(Verdict.COMPLIANT);
    assertThat(record.assessments().get(0).worstGroup().orElseThrow().value())
        .isCloseTo(0.1971, within(0.00005));
    assertThat(
            IntStream.range(0, 40)
                .parallel()
                .mapToObj(i -> RfCheck.toJson(checker.check(device)))
                .distinct())
        .containsExactly(RfCheck.toJson(record));
  }

  @Test
  void rulesCompileAndRunUnderATurkishLocale(@TempDir Path folder) {
    Path rules = Samples.copyOfRules(folder);
    Samples.write(
        rules.resolve("fcc/extra.drl"),
        "rule \"ID "
            + folder.getFileName()
            + "\" when $i : Source(id == \"nfc\") then insert(caution($i, \"id\", \"seen\")); end");
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      CheckRecord record = RfCheck.load(rules, "fcc").check(RfCheck.read(Samples.REFERENCE).get(0));
      assertThat(record.assessments().get(0).find("nfc", "id")).isPresent();
      assertThat(RfCheck.toJson(record)).contains("\"verdict\": \"compliant\"", "0.97893 mW/cm²");
      assertThat(Locale.getDefault().getLanguage()).isEqualTo("tr");
    } finally {
      Locale.setDefault(before);
    }
  }
}

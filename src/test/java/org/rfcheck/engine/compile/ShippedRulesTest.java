package org.rfcheck.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rfcheck.Samples;
import org.rfcheck.engine.Packs;
import org.rfcheck.pack.RulesFolder;
import org.rfcheck.pack.drl.RuleFile;
import org.rfcheck.pack.drl.SourceText;
import org.rfcheck.result.Verdict;

/** What the build compiled serves the shipped text of a rule file, and no other. */
class ShippedRulesTest {
  private final RulesFolder rules = Samples.PACKS.folder();

  @Test
  void everyShippedFileIsCompiledAlready() {
    List<String> files = rules.paths().stream().filter(path -> path.endsWith(".drl")).toList();
    assertThat(files)
        .contains(Samples.TABLE_1)
        .allMatch(path -> ShippedRules.find(RuleFile.of(rules.text(path))).isPresent());
  }

  @Test
  void anotherTextOrAnotherPathIsNotFound() {
    String text = rules.text(Samples.TABLE_1).text();
    assertThat(ShippedRules.find(file(Samples.TABLE_1, text))).isPresent();
    assertThat(ShippedRules.find(file(Samples.TABLE_1, text.replace("180/", "181/")))).isEmpty();
    assertThat(ShippedRules.find(file("fcc/other.drl", text))).isEmpty();
  }

  @Test
  void onlyAnUneditedPackIsSparedTheChecksOfItsNames(@TempDir Path folder) {
    RulesFolder copy = RulesFolder.at(Samples.copyOfRules(folder.resolve("copy")));
    assertThat(copy.jurisdictions())
        .isNotEmpty()
        .allMatch(id -> ShippedRules.hasSoundNames(copy.pack(id)));

    Path edited = Samples.copyOfRules(folder.resolve("edited"));
    Samples.edit(edited.resolve(Samples.TABLE_1), "f/1500", "f/3000");
    assertThat(ShippedRules.hasSoundNames(RulesFolder.at(edited).pack("fcc"))).isFalse();
    assertThat(ShippedRules.hasSoundNames(RulesFolder.at(edited).pack("eu"))).isTrue();
  }

  /** 2 W at 20 cm is 0.398 mW/cm². At 900 MHz that is under f/1500 = 0.6, and over f/3000 = 0.3. */
  @Test
  void anEditTakesEffectBesideTheShippedTextInOneProcess(@TempDir Path folder) {
    Samples.edit(Samples.copyOfRules(folder).resolve(Samples.TABLE_1), "f/1500", "f/3000");
    Packs edited = new Packs(RulesFolder.at(folder));
    var device = Samples.device(Samples.single("900 MHz", "2 W", "20 cm"));

    assertThat(Samples.PACKS.get("fcc").assess(device).verdict().passes()).isTrue();
    assertThat(edited.get("fcc").assess(device).verdict()).isEqualTo(Verdict.NOT_COMPLIANT);
    assertThat(Samples.PACKS.get("fcc").assess(device).verdict().passes()).isTrue();
  }

  private static RuleFile file(String path, String text) {
    return RuleFile.of(new SourceText(path, path, text));
  }
}

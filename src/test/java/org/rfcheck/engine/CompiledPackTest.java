package org.rfcheck.engine;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.rfcheck.engine.compile.RuleCache;
import org.rfcheck.pack.Pack;
import org.rfcheck.pack.RulesFolder;
import org.rfcheck.pack.drl.RuleFile;
import org.rfcheck.pack.drl.SourceText;
import org.rfcheck.result.PackInfo;

class CompiledPackTest {
  private static RuleFile file(String drl) {
    return RuleFile.of(new SourceText("p/a.drl", "p/a.drl", drl));
  }

  @Test
  void aRuleThatDroolsDoesNotHoldIsRefused() {
    String first = "rule \"First\" when then end\n";
    RuleFile both = file(first + "rule \"Second\" when then end\n");
    PackInfo info = new PackInfo("p", "P", "", List.of(), "");
    RuleCache cache = RuleCache.SHARED.forTrials();

    assertThatThrownBy(
            () ->
                new CompiledPack(
                    new Pack(info, List.of(both), new TreeMap<>(), RulesFolder.builtIn()),
                    cache.compiled(List.of(file(first)))))
        .isInstanceOf(BrokenRulesException.class)
        .hasMessageStartingWith("p/a.drl:2: rule \"Second\" was not loaded");
  }
}

package org.rfcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.rfcheck.engine.compile.RuleCache;
import org.rfcheck.fact.Figure;
import org.rfcheck.pack.Pack;
import org.rfcheck.pack.RulesFolder;
import org.rfcheck.pack.drl.RuleFile;
import org.rfcheck.pack.drl.SourceText;
import org.rfcheck.result.PackInfo;

class CompiledPackTest {
  private static RuleFile file(String drl) {
    return RuleFile.of(new SourceText("p/a.drl", "p/a.drl", drl));
  }

  /** Five files could come in 120 orders, so an order that followed their text would show. */
  @Test
  void anEditToACommentDoesNotReorderTheFiringsOfOtherwiseEqualRules() {
    assertThat(figuresInOrder("// Edited.")).hasSize(5).isEqualTo(figuresInOrder("// At first."));
  }

  private static List<String> figuresInOrder(String comment) {
    RulesFolder folder = RulesFolder.builtIn().with("p/pack.yaml", "id: p\ntitle: P\n");
    for (String name : List.of("a", "b", "c", "d", "e")) {
      String rule = "rule \"%s\" when then insert(figure(\"%<s\", 1, \"1\")); end ".formatted(name);
      folder = folder.with("p/" + name + ".drl", rule + comment);
    }
    return CompiledPack.of(folder.pack("p"), RuleCache.SHARED.forTrials())
        .derive(List.of(), Figure.class)
        .stream()
        .map(derived -> derived.fact().name())
        .toList();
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

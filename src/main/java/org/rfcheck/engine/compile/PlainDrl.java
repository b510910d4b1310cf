package org.rfcheck.engine.compile;

import java.util.List;
import java.util.Map;
import org.rfcheck.pack.Sha256;
import org.rfcheck.pack.drl.RuleFile;
import org.rfcheck.pack.drl.RuleText;
import org.rfcheck.pack.drl.Stage;
import org.rfcheck.pack.drl.Token;

/**
 * Turns a rule file into the DRL that Drools compiles, with every line where it was. The file gets
 * a package of its own and the vocabulary's imports; each {@code @stage} becomes a salience; and
 * constants are spelt out, since Drools finds no imported constant in a condition.
 */
final class PlainDrl {
  private PlainDrl() {}

  /** The file with some of its rules; the others are blanked. */
  static String of(RuleFile file, List<RuleText> kept) {
    StringBuilder drl = new StringBuilder(file.source().text());
    for (int i = file.rules().size() - 1; i >= 0; i--) {
      RuleText rule = file.rules().get(i);
      if (kept.stream().anyMatch(other -> other.start() == rule.start())) {
        spellOutConstants(drl, rule);
        int when = rule.tokens().get(rule.when()).start();
        Stage.named(rule.annotation("stage"))
            .ifPresent(stage -> drl.insert(when, " salience " + stage.salience() + " "));
        blankAnnotations(drl, rule);
      } else {
        blank(drl, rule.start(), rule.end());
      }
    }
    if (file.tokens().size() > 1 && file.tokens().get(0).is("package")) {
      List<Token> tokens = file.tokens();
      int last = 1;
      while (last + 2 < tokens.size() && tokens.get(last + 1).is(".")) {
        last += 2;
      }
      boolean semicolon = last + 1 < tokens.size() && tokens.get(last + 1).is(";");
      blank(drl, tokens.get(0).start(), tokens.get(semicolon ? last + 1 : last).end());
    }
    return "package rules.p" + mark(file) + "; " + Vocabulary.imports(file.declared()) + drl + "\n";
  }

  /** Tells a file from every other, and from any other text of its own. */
  static String hash(RuleFile file) {
    return Sha256.of(List.of(file.source().path(), file.source().text()));
  }

  /**
   * The name of the file's package. Drools orders packages by name, so it starts with a hash of the
   * path, which no edit changes. The rest keeps an edited file's classes apart from those that the
   * jar has for the shipped text.
   */
  static String mark(RuleFile file) {
    return Sha256.of(List.of(file.source().path())).substring(0, 12) + hash(file).substring(0, 12);
  }

  private static void spellOutConstants(StringBuilder drl, RuleText rule) {
    Map<String, String> constants = Vocabulary.constants();
    for (int i = rule.then(); i > rule.when(); i--) {
      Token token = rule.tokens().get(i);
      String spelt = constants.get(token.text());
      if (spelt != null && !rule.tokens().get(i - 1).is(".")) {
        drl.replace(token.start(), token.end(), spelt);
      }
    }
  }

  /**
   * The scanner has read the annotations already. Drools would refuse one that follows an
   * attribute, or whose value is a bare word such as {@code text}.
   */
  private static void blankAnnotations(StringBuilder drl, RuleText rule) {
    int start = -1;
    for (Token token : rule.tokens().subList(0, rule.when())) {
      if (token.is("@")) {
        start = token.start();
      } else if (token.is(")") && start >= 0) {
        blank(drl, start, token.end());
        start = -1;
      }
    }
  }

  private static void blank(StringBuilder drl, int from, int to) {
    for (int i = from; i < to; i++) {
      if (drl.charAt(i) != '\n') {
        drl.setCharAt(i, ' ');
      }
    }
  }
}

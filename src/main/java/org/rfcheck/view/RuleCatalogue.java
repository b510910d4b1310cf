package org.rfcheck.view;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.rfcheck.pack.Pack;
import org.rfcheck.pack.drl.RuleFile;
import org.rfcheck.pack.drl.RuleText;
import org.rfcheck.result.Citation;
import org.rfcheck.result.PackInfo;
import org.rfcheck.text.Words;

/** The rules of some packs, with their clauses. A rule that several packs share is listed once. */
public final class RuleCatalogue {
  private final Map<Pack, List<RuleFile>> shown = new LinkedHashMap<>();

  /**
   * A file goes under its own pack if that is listed, and else under the first that includes it.
   */
  public RuleCatalogue(List<Pack> packs) {
    Set<String> ids = packs.stream().map(pack -> pack.info().id()).collect(Collectors.toSet());
    Set<String> seen = new HashSet<>();
    for (Pack pack : packs) {
      List<RuleFile> files = new ArrayList<>();
      List<RuleFile> included = new ArrayList<>();
      for (RuleFile file : pack.files()) {
        if (owner(file).equals(pack.info().id())) {
          files.add(file);
        } else if (!ids.contains(owner(file)) && seen.add(file.source().path())) {
          included.add(file);
        }
      }
      files.addAll(included);
      shown.put(pack, files);
    }
  }

  public String json() {
    List<Map<String, Object>> entries = new ArrayList<>();
    for (RuleFile file : shown.values().stream().flatMap(List::stream).toList()) {
      for (RuleText rule : file.rules()) {
        Citation citation = rule.citation();
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("pack", owner(file));
        entry.put("clause", citation.clause());
        entry.put("rule", citation.rule());
        entry.put("evidence", citation.evidence());
        entry.put("source", citation.source());
        entry.put("file", file.source().path());
        entry.put("line", rule.line());
        entries.add(entry);
      }
    }
    return Json.pretty(entries) + "\n";
  }

  public String text(boolean colour) {
    TerminalPage page = new TerminalPage(colour);
    shown.forEach(
        (pack, files) -> {
          addHeading(page, pack);
          files.forEach(file -> addFile(page, file));
        });
    int rules =
        shown.values().stream().flatMap(List::stream).mapToInt(file -> file.rules().size()).sum();
    return page.gap()
        .line(
            Words.count(rules, "rule")
                + ". Under each clause: the line, the evidence and the rule's name.")
        .toString();
  }

  private static void addHeading(TerminalPage page, Pack pack) {
    PackInfo info = pack.info();
    page.gap().line(Style.STRONG.on("Pack " + info.id() + ": " + info.title()));
    addDetail(page, "Edition:      ", info.edition());
    addDetail(page, "SHA-256:      ", info.sha256());
    addDetail(
        page,
        "Draws on:     ",
        pack.files().stream()
            .map(RuleCatalogue::owner)
            .filter(id -> !id.equals(info.id()))
            .distinct()
            .collect(Collectors.joining(", ")));
    addDetail(page, "Without:      ", String.join("; ", info.without()));
    for (int i = 0; i < info.notEncoded().size(); i++) {
      addDetail(page, i == 0 ? "Not encoded:  " : " ".repeat(14), info.notEncoded().get(i));
    }
  }

  private static void addDetail(TerminalPage page, String label, String text) {
    if (!text.isEmpty()) {
      page.paragraph(Style.FAINT.on("  " + label), text, " ".repeat(label.length() + 4));
    }
  }

  private static void addFile(TerminalPage page, RuleFile file) {
    page.gap().line(Style.STRONG.on("  " + file.source().path()));
    String clause = null;
    for (RuleText rule : file.rules()) {
      Citation citation = rule.citation();
      if (!citation.clause().equals(clause)) {
        clause = citation.clause();
        page.line("    " + (clause.isBlank() ? "(no clause)" : clause));
      }
      Style style = citation.unconfirmed() ? Style.WARNING : Style.FAINT;
      page.paragraph(
          style.on(
              String.format(Locale.ROOT, "    %5d  %-11s  ", rule.line(), citation.evidence())),
          rule.name(),
          " ".repeat(26));
    }
  }

  private static String owner(RuleFile file) {
    return file.source().path().substring(0, file.source().path().indexOf('/'));
  }
}

package org.rfcheck.view;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.rfcheck.regression.diff.Move;
import org.rfcheck.regression.diff.RuleChange;
import org.rfcheck.regression.diff.RulesDiff;
import org.rfcheck.text.Words;

/** What an edit changes: first in the rules, then for the devices. */
public final class DiffReport {
  private static final int MOST_FINDINGS = 6;

  private DiffReport() {}

  public static String rules(Map<RuleChange, List<String>> changes, boolean colour) {
    TerminalPage page = new TerminalPage(colour);
    page.line(Style.STRONG.on(changes.isEmpty() ? "The rules are the same." : "Rules"));
    changes.forEach(
        (change, packs) -> {
          page.line(
              Style.STRONG.on("  " + Words.of(change.kind()) + " "),
              Style.PLAIN.on(title(change, packs)));
          for (RuleChange.Line line : change.lines()) {
            String number =
                line.number() == 0 ? "" : String.format(Locale.ROOT, " %4d", line.number());
            page.line(
                (line.old() ? Style.FAINT : Style.PLAIN)
                    .on("    " + (line.old() ? "old" : "new") + number + " | " + line.text()));
          }
        });
    return page.line().toString();
  }

  private static String title(RuleChange change, List<String> packs) {
    return switch (change.part()) {
      case PACK -> "pack " + change.name() + " (" + change.source() + ")";
      case MANIFEST -> change.name();
      case CODE -> "functions, declarations or imports of " + change.name();
      case RULE -> "\"" + change.name() + "\" (" + change.source() + "), in " + Words.list(packs);
    };
  }

  public static String devices(RulesDiff diff, int devices, List<Move> moves, boolean colour) {
    TerminalPage page = new TerminalPage(colour);
    Map<Move.Kind, List<Move>> byKind =
        moves.stream()
            .collect(Collectors.groupingBy(Move::kind, TreeMap::new, Collectors.toList()));
    byKind.forEach(
        (kind, found) -> {
          page.line(heading(kind));
          alike(found).forEach(same -> add(page, same));
          page.line();
        });
    int passes = byKind.getOrDefault(Move.Kind.NEW_PASS, List.of()).size();
    String counts =
        moves.isEmpty()
            ? "no verdict or figure moves."
            : passes
                + (passes == 1 ? " new pass, " : " new passes, ")
                + Words.count(
                    byKind.getOrDefault(Move.Kind.VERDICT, List.of()).size(),
                    "other verdict change")
                + ", "
                + byKind.getOrDefault(Move.Kind.FIGURES, List.of()).size()
                + " with moved figures only.";
    String checked =
        diff.packs().isEmpty()
            ? "No device was checked, as no pack to check it under is in both folders."
            : Words.count(devices, "device") + " under " + Words.list(diff.packs()) + ": " + counts;
    return page.line(
            (passes > 0 ? Style.BAD : Style.STRONG)
                .on(Words.count(diff.changes().size(), "change") + " to the rules. " + checked))
        .toString();
  }

  private static Style.Span heading(Move.Kind kind) {
    return switch (kind) {
      case NEW_PASS -> Style.BAD.on("NEW PASSES: these are the dangerous ones, so check each");
      case VERDICT -> Style.WARNING.on("Other verdict changes");
      case FIGURES -> Style.STRONG.on("Moved figures, same verdict");
    };
  }

  /**
   * Packs that share a rule often change a device's result in the same way, so those are grouped.
   */
  private static Collection<List<Move>> alike(List<Move> moves) {
    Map<List<Object>, List<Move>> groups = new LinkedHashMap<>();
    for (Move move : moves) {
      TerminalPage findings = new TerminalPage(false);
      addFindings(findings, move);
      groups
          .computeIfAbsent(
              List.of(move.place(), move.before(), move.after(), findings.toString()),
              key -> new ArrayList<>())
          .add(move);
    }
    return groups.values();
  }

  private static void add(TerminalPage page, List<Move> alike) {
    Move move = alike.get(0);
    String name = move.name().isEmpty() ? "" : " (" + move.name() + ")";
    String packs = Words.list(alike.stream().map(Move::pack).distinct().toList());
    page.line(
        Style.PLAIN.on("  " + move.place() + name + ", " + packs + ": "),
        Style.STRONG.on(
            move.before() + (move.before() == move.after() ? "" : " → " + move.after())));
    addFindings(page, move);
  }

  private static void addFindings(TerminalPage page, Move move) {
    Map<String, List<Move.Cause>> byRule =
        move.findings().stream()
            .limit(MOST_FINDINGS)
            .collect(
                Collectors.groupingBy(
                    DiffReport::causeText, LinkedHashMap::new, Collectors.toList()));
    byRule.forEach(
        (rule, causes) -> {
          causes.forEach(
              cause ->
                  page.paragraph(
                      Style.PLAIN.on(
                          "    "
                              + cause.finding().subject()
                              + ", "
                              + cause.finding().check()
                              + ": "),
                      ChangeText.of(cause.finding()),
                      "        "));
          page.line(Style.FAINT.on("      " + rule));
        });
    if (move.findings().size() > MOST_FINDINGS) {
      page.line("    and " + Words.count(move.findings().size() - MOST_FINDINGS, "more finding"));
    }
  }

  private static String causeText(Move.Cause cause) {
    RuleChange edit = cause.edit();
    if (edit != null) {
      return "because of the "
          + Words.of(edit.kind())
          + " rule \""
          + edit.name()
          + "\" ("
          + edit.source()
          + ")";
    }
    Object source = cause.finding().latest().get("source");
    return "by the rule \""
        + cause.finding().latest().get("rule")
        + "\""
        + ("".equals(source) ? "" : " (" + source + ")");
  }
}

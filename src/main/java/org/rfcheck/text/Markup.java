package org.rfcheck.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rfcheck.text.Message.Kind;
import org.rfcheck.text.Message.Part;

/**
 * Reads the words that come in as plain text: a rule's message, and a device's {@code unsettled}.
 * docs/rule-reference.md gives the markup. What the program itself writes is built from its parts.
 */
public final class Markup {
  private static final Pattern ASIDE =
      Pattern.compile(
          " \\(`[^)]*\\)|,? (?:and )?given as `[^`]*`(?: or through `[^`]*`)?|; [^;]* --[a-z][^.]*");

  /** A check's id that goes on as in "low-power exclusion" is already in words. */
  private static final Pattern MARKED =
      Pattern.compile(
          "`([^`]*)`|(?<= )--([a-z][a-z-]*)|(?<=\\.)( )(?=\\p{L})|^(needs)"
              + "|(?<![\\w-])(sar|[a-z]++-[a-z-]++)(?![\\w-]| (?:exclusion|exemption|level|ratio))");

  private static final Map<Integer, Kind> KIND_OF_GROUP =
      Map.of(1, Kind.KEY, 2, Kind.OPTION, 3, Kind.SENTENCE_GAP, 4, Kind.NEED, 5, Kind.CHECK);

  private Markup() {}

  /** The message's {@link Message#text()} is the text that was given. */
  public static Message read(String text) {
    List<Part> parts = new ArrayList<>();
    Matcher marked = MARKED.matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
    int done = 0;
    for (Matcher aside = ASIDE.matcher(text); aside.find(); done = aside.end()) {
      addParts(text, marked.region(done, aside.start()), false, parts);
      addParts(text, marked.region(aside.start(), aside.end()), true, parts);
    }
    addParts(text, marked.region(done, text.length()), false, parts);
    return Message.of(parts);
  }

  private static void addParts(String text, Matcher marked, boolean aside, List<Part> parts) {
    int done = marked.regionStart();
    while (marked.find()) {
      addProse(text.substring(done, marked.start()), aside, parts);
      KIND_OF_GROUP.forEach(
          (group, kind) -> {
            if (marked.group(group) != null) {
              parts.add(new Part(kind, marked.group(group), aside));
            }
          });
      done = marked.end();
    }
    addProse(text.substring(done, marked.regionEnd()), aside, parts);
  }

  private static void addProse(String prose, boolean aside, List<Part> parts) {
    if (!prose.isEmpty()) {
      parts.add(new Part(Kind.PROSE, prose, aside));
    }
  }
}

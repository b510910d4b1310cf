package org.rfcheck.input.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.rfcheck.text.Documents;
import org.rfcheck.text.Node;

/** The words of headers, from {@code columns.yaml}. */
final class Synonyms {
  private static final Pattern FOOTNOTE =
      Pattern.compile("[(\\[] ?(?:\\d|[a-z]) ?[)\\]]|\\bnote ?\\d\\b");
  private static final Pattern INITIALS = Pattern.compile("(?<=\\b[a-z])\\.(?=[a-z]\\b)");
  private static final Pattern GAPS = Pattern.compile("[^\\p{L}\\d]+");
  private static final Synonyms KNOWN = new Synonyms();

  private final Map<String, List<String>> lists = new LinkedHashMap<>();
  private final Map<String, List<Key>> keys = new HashMap<>();

  private Synonyms() {
    try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream("columns.yaml"))) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      load("", Documents.yaml(text, "columns.yaml").get(0));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    lists.forEach(
        (path, names) -> {
          if (path.startsWith("names.")) {
            Key key = Key.of(path.substring("names.".length())).orElseThrow();
            for (String name : names) {
              keys.computeIfAbsent(squeezed(without(name, "fillers")), n -> new ArrayList<>())
                  .add(key);
            }
          }
        });
  }

  /** A header's words in lower case, without punctuation or the marks of footnotes. */
  static String words(String text) {
    String lower = FOOTNOTE.matcher(text.toLowerCase(Locale.ROOT)).replaceAll(" ");
    return GAPS.matcher(INITIALS.matcher(lower).replaceAll("")).replaceAll(" ").strip();
  }

  /** What a header of these words may hold, the likeliest first. */
  static List<Key> keys(String words) {
    String name = KNOWN.without(words, "fillers");
    List<Key> named = KNOWN.keys.get(squeezed(name));
    if (named != null) {
      return named;
    }
    for (String kind : List.of("inclusive", "tuneUp", "target", "measured", "averaged")) {
      name = KNOWN.without(name, "power." + kind);
    }
    // "Max (dBm)" alone could be a conducted or a radiated power.
    boolean bare = name.isBlank() && (has(words, "power.tuneUp") || has(words, "power.target"));
    return KNOWN.keys.getOrDefault(bare ? "power" : squeezed(name), List.of()).stream()
        .filter(key -> key.kind() == Key.Kind.EMISSION)
        .toList();
  }

  /** Whether any phrase of a list is among the words. */
  static boolean has(String words, String list) {
    String spaced = " " + words + " ";
    return KNOWN.list(list).stream().anyMatch(phrase -> spaced.contains(" " + phrase + " "));
  }

  static String squeezed(String words) {
    return words.toLowerCase(Locale.ROOT).replace(" ", "");
  }

  private String without(String words, String list) {
    String rest = " " + words + " ";
    for (String phrase : list(list)) {
      if (rest.contains(phrase)) {
        rest = rest.replace(" " + phrase + " ", " ");
      }
    }
    return rest.strip();
  }

  private List<String> list(String path) {
    return Objects.requireNonNull(lists.get(path), path);
  }

  private void load(String path, Node node) {
    if (node instanceof Node.Mapping mapping) {
      mapping
          .entries()
          .forEach(e -> load(path.isEmpty() ? e.key() : path + "." + e.key(), e.value()));
    } else if (node instanceof Node.Sequence list) {
      lists.put(
          path, list.items().stream().map(item -> words(((Node.Scalar) item).text())).toList());
    }
  }
}

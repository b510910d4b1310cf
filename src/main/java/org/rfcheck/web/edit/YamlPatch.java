package org.rfcheck.web.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.text.YamlText;
import org.rfcheck.view.Json;

/**
 * One round of changes that bring a YAML or JSON text nearer to a wanted tree. If a list or a
 * mapping needs both additions and removals, the removals wait for the next round, so that no two
 * changes overlap.
 */
final class YamlPatch {
  private record Change(int start, int end, String text) {}

  private final String text;
  private final boolean json;
  private final List<Change> changes = new ArrayList<>();

  private YamlPatch(String text, boolean json) {
    this.text = text;
    this.json = json;
  }

  /**
   * The text after one round of changes. {@code found} and {@code wanted} are trees of maps, lists
   * and strings.
   */
  static String applied(String text, boolean json, YamlSpan root, Object found, Object wanted) {
    YamlPatch patch = new YamlPatch(text, json);
    patch.compare(root, found, wanted);
    StringBuilder changed = new StringBuilder();
    int from = 0;
    for (Change change :
        patch.changes.stream().sorted(Comparator.comparingInt(Change::start)).toList()) {
      changed.append(text, from, Math.max(from, change.start())).append(change.text());
      from = Math.max(from, change.end());
    }
    return changed.append(text, from, text.length()).toString();
  }

  private void compare(YamlSpan span, @Nullable Object found, Object wanted) {
    if (wanted.equals(found)) {
      return;
    }
    boolean filled = !span.children().isEmpty();
    if (filled
        && found instanceof Map<?, ?> before
        && wanted instanceof Map<?, ?> after
        && !after.isEmpty()) {
      compareKeys(span, before, after);
    } else if (filled
        && found instanceof List<?> before
        && wanted instanceof List<?> after
        && !after.isEmpty()) {
      compareItems(span, before, after);
    } else if (filled && !span.flow() && !span.key().isEmpty()) {
      changes.add(
          new Change(
              text.indexOf(':', span.entryStart()) + 1, span.end(), " " + inFlowStyle(wanted)));
    } else {
      changes.add(
          new Change(
              span.start(),
              span.end(),
              (span.start() == span.end() ? " " : "") + inFlowStyle(wanted)));
    }
  }

  private void compareKeys(YamlSpan span, Map<?, ?> found, Map<?, ?> wanted) {
    int before = changes.size();
    YamlSpan previous = null;
    for (Map.Entry<?, ?> entry : wanted.entrySet()) {
      String key = entry.getKey().toString();
      Optional<YamlSpan> own = span.child(key);
      if (own.isPresent()) {
        compare(own.get(), found.get(key), entry.getValue());
        previous = own.get();
      } else if (!entry.getValue().equals(found.get(key))) {
        insert(
            span,
            previous,
            span.flow()
                ? pair(key, entry.getValue())
                : block(key, entry.getValue(), indent(span.children().get(0))));
      }
    }
    if (changes.size() == before) {
      remove(
          span,
          span.children().stream()
              .filter(child -> found.containsKey(child.key()) && !wanted.containsKey(child.key()))
              .toList());
    }
  }

  /**
   * A new item at the position of a removed item is written over the removed one, and so keeps its
   * comments.
   */
  private void compareItems(YamlSpan span, List<?> found, List<?> wanted) {
    int before = changes.size();
    List<Object> identities = found.stream().map(YamlPatch::identity).toList();
    Set<Object> wantedIdentities =
        wanted.stream().map(YamlPatch::identity).collect(Collectors.toSet());
    List<YamlSpan> gone = new ArrayList<>();
    YamlSpan previous = null;
    int next = 0;
    for (Object item : wanted) {
      int same = identities.subList(next, identities.size()).indexOf(identity(item));
      if (same < 0
          && (next == identities.size() || wantedIdentities.contains(identities.get(next)))) {
        insert(
            span,
            previous,
            span.flow() ? inFlowStyle(item) : "- " + item(item, span.children().get(0)));
        continue;
      }
      int at = next + Math.max(0, same);
      gone.addAll(span.children().subList(next, at));
      previous = span.children().get(at);
      compare(previous, found.get(at), item);
      next = at + 1;
    }
    gone.addAll(span.children().subList(next, identities.size()));
    if (changes.size() == before) {
      remove(span, gone);
    }
  }

  private static Object identity(Object item) {
    return item instanceof Map<?, ?> map ? Objects.requireNonNullElse(map.get("id"), item) : item;
  }

  private void insert(YamlSpan parent, @Nullable YamlSpan previous, String added) {
    YamlSpan first = parent.children().get(0);
    String line = "\n" + indent(first);
    String between = parent.flow() ? "," + (startsLine(first) ? line : " ") : line;
    if (previous == null) {
      changes.add(new Change(first.entryStart(), first.entryStart(), added + between));
    } else {
      int at = parent.flow() ? previous.end() : lineEnd(previous.end());
      changes.add(new Change(at, at, between + added));
    }
  }

  /** A comment beside what is removed stays, on a line of its own. */
  private void remove(YamlSpan parent, List<YamlSpan> gone) {
    List<YamlSpan> all = parent.children();
    Set<YamlSpan> leaving = Collections.newSetFromMap(new IdentityHashMap<>());
    leaving.addAll(gone);
    int lastKept =
        IntStream.range(0, all.size()).filter(i -> !leaving.contains(all.get(i))).max().orElse(-1);
    for (int i = 0; i < all.size(); i++) {
      YamlSpan child = all.get(i);
      if (!leaving.contains(child)) {
        continue;
      }
      String comment = text.substring(child.end(), lineEnd(child.end())).strip();
      if (!parent.flow() && startsLine(child)) {
        changes.add(
            comment.isEmpty()
                ? new Change(
                    lineStart(child.entryStart()),
                    Math.min(text.length(), lineEnd(child.end()) + 1),
                    "")
                : new Change(child.entryStart(), lineEnd(child.end()), comment));
      } else if (i < lastKept) {
        String gap = text.substring(child.end(), all.get(i + 1).entryStart());
        changes.add(
            new Change(
                child.entryStart(),
                all.get(i + 1).entryStart(),
                gap.contains("#") ? gap.substring(gap.indexOf('#')) : ""));
        if (!parent.flow()) {
          return;
        }
      } else if (i > 0) {
        changes.add(new Change(all.get(i - 1).end(), child.end(), ""));
      }
    }
  }

  /** Writes a new item in the style of the list's first item, block or flow. */
  private String item(Object item, YamlSpan first) {
    if (first.flow() || !(item instanceof Map<?, ?> map) || map.isEmpty()) {
      return inFlowStyle(item);
    }
    String indent = indent(first) + "  ";
    return map.entrySet().stream()
        .map(entry -> block(entry.getKey().toString(), entry.getValue(), indent))
        .collect(Collectors.joining("\n" + indent));
  }

  private String block(String key, Object value, String indent) {
    if (value instanceof List<?> list && list.stream().anyMatch(Map.class::isInstance)) {
      return inFlowStyle(key)
          + ":"
          + list.stream()
              .map(item -> "\n" + indent + "  - " + inFlowStyle(item))
              .collect(Collectors.joining());
    }
    return pair(key, value);
  }

  private String pair(Object key, Object value) {
    return inFlowStyle(key) + ": " + inFlowStyle(value);
  }

  private String inFlowStyle(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> pair(entry.getKey(), entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(this::inFlowStyle).collect(Collectors.joining(", ", "[", "]"));
    }
    return json ? Json.ONE_LINE.text(value) : YamlText.scalar(value.toString());
  }

  private String indent(YamlSpan child) {
    return " ".repeat(child.entryStart() - lineStart(child.entryStart()));
  }

  private boolean startsLine(YamlSpan child) {
    return text.substring(lineStart(child.entryStart()), child.entryStart()).isBlank();
  }

  private int lineStart(int at) {
    return text.lastIndexOf('\n', at - 1) + 1;
  }

  private int lineEnd(int at) {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }
}

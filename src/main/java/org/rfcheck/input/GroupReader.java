package org.rfcheck.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.InputLimits;
import org.rfcheck.text.Node;
import org.rfcheck.text.Spelling;

/** Reads {@code simultaneous}: the groups of radios that can send together. */
final class GroupReader {
  /** Each suggestion compares a name with every radio's, which is slow for thousands of both. */
  private static final int MOST_SUGGESTIONS = 10;

  private final Radios radios;
  private final Mistakes mistakes;
  private final Set<String> mentioned = new HashSet<>();
  private int unknownNames;

  GroupReader(Radios radios, Mistakes mistakes) {
    this.radios = radios;
    this.mistakes = mistakes;
  }

  /** The groups as typed, repeats included. */
  List<List<String>> read(Node value, int line) {
    if (!(value instanceof Node.Sequence list)) {
      mistakes.add(
          line,
          "simultaneous must be a list of lists of radios; write it like [[wifi, bt], [lte]]");
      return List.of();
    }
    if (list.items().size() > InputLimits.GROUPS) {
      mistakes.add(line, tooMany(InputLimits.GROUPS, "groups"));
      return List.of();
    }
    if (!list.items().isEmpty() && list.items().stream().allMatch(Node.Scalar.class::isInstance)) {
      mistakes.add(
          line,
          "simultaneous is a flat list, which could mean together or one at a time; write"
              + " [[a, b]] for radios that send together, or [[a], [b]] for radios that never do");
      return List.of();
    }
    List<List<String>> groups = list.items().stream().map(this::group).toList();
    checkSize(groups, line);
    for (String radio : radios.names()) {
      if (!mentioned.contains(radio)) {
        mistakes.add(
            line,
            "simultaneous leaves out the radio "
                + Excerpt.quoted(radio)
                + "; add it to a group, or give it a group of its own if it sends alone");
      }
    }
    return groups;
  }

  /** Each set of radios once, as it was first written. */
  static List<List<String>> distinct(List<List<String>> groups) {
    Set<List<String>> seen = new HashSet<>();
    List<List<String>> distinct = new ArrayList<>();
    for (List<String> group : groups) {
      if (seen.add(group.stream().sorted().toList())) {
        distinct.add(group);
      }
    }
    return distinct;
  }

  private List<String> group(Node item) {
    if (!(item instanceof Node.Sequence group) || group.items().isEmpty()) {
      if (item instanceof Node.Scalar scalar) {
        mentioned.add(scalar.text());
      }
      mistakes.add(
          item.line(),
          "simultaneous: a group must be a list of one or more radios; write it like [wifi, bt]");
      return List.of();
    }
    Set<String> names = new LinkedHashSet<>();
    for (Node member : group.items()) {
      if (!(member instanceof Node.Scalar scalar)
          || scalar.text().length() > InputLimits.NAME_LENGTH) {
        mistakes.add(
            member.line(), "simultaneous: a group holds radios' names; write it like [wifi, bt]");
        continue;
      }
      String name = Fields.tidy(scalar.text());
      mentioned.add(name);
      if (!names.add(name)) {
        refuse(member, name, "stands twice in one group; remove one");
      } else if (radios.chains(name).isEmpty()) {
        refuse(member, name, "is not a radio; " + advice(name));
      }
    }
    return List.copyOf(names);
  }

  private String advice(String name) {
    if (++unknownNames > MOST_SUGGESTIONS) {
      return "use a name that a transmitter gives as its radio";
    }
    Optional<String> meant = radios.radioOf(name).filter(radio -> !radio.isEmpty());
    if (meant.isPresent()) {
      mentioned.add(meant.get());
      return "it is a transmitter, so name its radio, " + Excerpt.quoted(meant.get());
    }
    meant = Spelling.nearest(name, radios.names());
    meant.ifPresent(mentioned::add);
    return meant
        .map(radio -> "did you mean " + Excerpt.quoted(radio) + "?")
        .orElseGet(() -> "use one of " + Excerpt.shortened(String.join(", ", radios.names())));
  }

  private void checkSize(List<List<String>> groups, int line) {
    long total =
        distinct(groups).stream()
            .flatMap(List::stream)
            .mapToLong(radio -> radios.chains(radio).size())
            .sum();
    if (total > InputLimits.GROUPED_TRANSMITTERS) {
      mistakes.add(line, tooMany(InputLimits.GROUPED_TRANSMITTERS, "transmitters over all groups"));
    }
  }

  private static String tooMany(int limit, String what) {
    return "simultaneous has more than the limit of "
        + InputLimits.printed(limit)
        + " "
        + what
        + "; drop the groups that lie inside larger ones";
  }

  private void refuse(Node member, String name, String message) {
    mistakes.add(member.line(), "simultaneous: " + Excerpt.quoted(name) + " " + message);
  }
}

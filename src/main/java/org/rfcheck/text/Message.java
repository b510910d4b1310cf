package org.rfcheck.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Words for a person, in parts that each have a kind. Code asks for a kind and never searches the
 * words, and each face may word a kind in its own way. Messages that read alike are equal.
 */
public final class Message {
  public static final Message NONE = new Message(List.of(), "");

  /** What a part is. */
  public enum Kind {
    PROSE,
    /** The space between two sentences. */
    SENTENCE_GAP,
    /** The id of a check, such as {@code sar-threshold}. */
    CHECK,
    /** What the user could type, such as a key of a device file. */
    KEY,
    /** The name of a command's option, without its dashes. */
    OPTION,
    /** The number of another line in the user's file. */
    LINE,
    /** Labels a note on a document as a caution. */
    CAUTION,
    /** Opens a reason that says what a route needs, and so can follow the route's name. */
    NEED,
    /** Says that a route is closed to a portable device. */
    NOT_PORTABLE,
    /** The distance at which one transmitter's far field begins. */
    FAR_FIELD,
    /** Follows a need, and says what one transmitter has instead. */
    ACTUAL_VALUE,
    /** Opens the list of what would decide an undetermined transmitter or group. */
    REMEDIES
  }

  /**
   * A stretch of a message.
   *
   * @param aside whether it is advice that its sentence can do without
   */
  public record Part(Kind kind, String value, boolean aside) {
    /** As the terminal and the record word it. */
    public String text() {
      return switch (kind) {
        case KEY -> "`" + value + "`";
        case OPTION -> "--" + value;
        case LINE -> "on line " + value;
        default -> value;
      };
    }
  }

  private final List<Part> parts;
  private final String text;

  private Message(List<Part> parts, String text) {
    this.parts = parts;
    this.text = text;
  }

  public static Message of(String prose) {
    return prose.isEmpty() ? NONE : of(Kind.PROSE, prose);
  }

  public static Message of(Kind kind, String value) {
    Part part = new Part(kind, value, false);
    return new Message(List.of(part), part.text());
  }

  public static Message of(List<Part> parts) {
    return new Message(
        List.copyOf(parts), parts.stream().map(Part::text).collect(Collectors.joining()));
  }

  /** Points to another line of the user's file. */
  public static Message line(int number) {
    return of(Kind.LINE, String.valueOf(number));
  }

  /** The label that a caution about a document opens with. */
  public static Message caution() {
    return of(Kind.CAUTION, "caution: ");
  }

  /** The words that open the list of what would decide something. */
  public static Message remedies() {
    return of(Kind.REMEDIES, "To decide it: ");
  }

  public Message and(String prose) {
    return and(of(prose));
  }

  public Message and(Kind kind, String value) {
    return and(of(kind, value));
  }

  public Message and(Message more) {
    if (more.isEmpty()) {
      return this;
    }
    List<Part> all = new ArrayList<>(parts);
    all.addAll(more.parts);
    return new Message(List.copyOf(all), text + more.text);
  }

  /** With a further sentence after a space. No full stop is added. */
  public Message then(Message sentence) {
    return and(Kind.SENTENCE_GAP, " ").and(sentence);
  }

  /** With a full stop at its end. */
  public Message ended() {
    return text.endsWith(".") ? this : and(".");
  }

  /** The same words, as advice that a sentence can do without. */
  public Message asAside() {
    return of(parts.stream().map(part -> new Part(part.kind, part.value, true)).toList());
  }

  /** Up to the first part of a kind; or all of it. */
  public Message before(Kind kind) {
    return of(parts.stream().takeWhile(part -> part.kind != kind).toList());
  }

  /** With prose in place of each part of a kind, made from that part's value. */
  public Message reworded(Kind kind, UnaryOperator<String> prose) {
    return of(
        parts.stream()
            .map(
                part ->
                    part.kind == kind
                        ? new Part(Kind.PROSE, prose.apply(part.value), part.aside)
                        : part)
            .toList());
  }

  public boolean has(Kind kind) {
    return parts.stream().anyMatch(part -> part.kind == kind);
  }

  public boolean opensWith(Kind kind) {
    return !parts.isEmpty() && parts.get(0).kind == kind;
  }

  public List<String> values(Kind kind) {
    return parts.stream().filter(part -> part.kind == kind).map(Part::value).toList();
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  public List<Part> parts() {
    return parts;
  }

  /** As the terminal and the record word it. */
  public String text() {
    return text;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Message message && text.equals(message.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}

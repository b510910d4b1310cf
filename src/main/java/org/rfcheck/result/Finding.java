package org.rfcheck.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rfcheck.text.Markup;
import org.rfcheck.text.Message;

/**
 * One thing that the rules found.
 *
 * @param subject a transmitter's id, a radio's name, or a group's radios joined by {@code " + "}
 * @param citation the rule that holds the deciding figure
 * @param ref the fact in the trace that this finding reports, or 0 if the program itself added it
 * @param wording the message in parts, for the views; it is not API
 */
public record Finding(
    String subject,
    String check,
    Outcome outcome,
    @Nullable Numbers numbers,
    Citation citation,
    String message,
    @Nullable Detail detail,
    int ref,
    Message wording) {

  /** With a message as plain text, whose markup is read as in a rule's message. */
  public Finding(
      String subject,
      String check,
      Outcome outcome,
      @Nullable Numbers numbers,
      Citation citation,
      String message,
      @Nullable Detail detail,
      int ref) {
    this(subject, check, outcome, numbers, citation, Markup.read(message), detail, ref);
  }

  /** With a message that was built from its parts. */
  public Finding(
      String subject,
      String check,
      Outcome outcome,
      @Nullable Numbers numbers,
      Citation citation,
      Message wording,
      @Nullable Detail detail,
      int ref) {
    this(subject, check, outcome, numbers, citation, wording.text(), detail, ref, wording);
  }

  public @Nullable Double value() {
    return numbers == null ? null : numbers.value();
  }

  public @Nullable Double limit() {
    return numbers == null ? null : numbers.limit();
  }

  public @Nullable Double ratio() {
    return numbers == null ? null : numbers.ratio();
  }

  /**
   * Its fields as the record names them. Those that only some findings have are left out of the
   * rest.
   */
  public Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("subject", subject);
    fields.put("check", check);
    fields.put("outcome", outcome.toString());
    fields.put("value", value());
    if (numbers != null && numbers.unrounded() != null) {
      fields.put("unrounded", numbers.unrounded());
    }
    fields.put("limit", limit());
    fields.put("unit", numbers == null ? null : numbers.unit());
    fields.put("ratio", ratio());
    fields.put("clause", citation.clause());
    fields.put("evidence", citation.evidence());
    fields.put("rule", citation.rule());
    fields.put("source", citation.source());
    fields.put("message", message);
    if (detail != null) {
      fields.putAll(detail.fields());
    }
    fields.put("ref", ref);
    return fields;
  }

  /** Whether its limit is an exemption's threshold. */
  public boolean exemption() {
    return detail instanceof Detail.Compared compared && compared.exemption();
  }

  /** The terms of a radio's or group's sum; none for any other finding. */
  public List<Detail.Part> terms() {
    return detail instanceof Detail.Decided decided ? decided.terms() : List.of();
  }

  /** The verdict on a transmitter, radio or group, if this finding gives one. */
  public @Nullable Verdict verdict() {
    return detail instanceof Detail.Decided decided ? decided.verdict() : null;
  }
}

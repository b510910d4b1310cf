package org.rfcheck.view.exhibit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.CheckRecord;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Finding;
import org.rfcheck.result.Outcome;
import org.rfcheck.text.Message;
import org.rfcheck.text.Message.Kind;
import org.rfcheck.text.Message.Part;
import org.rfcheck.text.Words;

/**
 * Splits a message into what the regulator is told and what the engineer should still do. The
 * latter is the remedies, the asides, and each sentence that names a key or an option.
 */
final class Advice {
  private Advice() {}

  /**
   * The message without its advice. If every sentence is advice they are kept, so that it is not
   * empty.
   */
  static Message removedFrom(Message message) {
    List<Message> sentences = sentences(message.before(Kind.REMEDIES));
    List<Message> kept =
        sentences.stream().filter(each -> !each.has(Kind.KEY) && !each.has(Kind.OPTION)).toList();
    return (kept.isEmpty() ? sentences : kept)
        .stream().reduce(Message::then).orElse(Message.NONE).reworded(Kind.KEY, key -> key);
  }

  /** A message's sentences, without their asides. */
  private static List<Message> sentences(Message message) {
    List<List<Part>> sentences = new ArrayList<>(List.of(new ArrayList<>()));
    for (Part part : message.parts().stream().filter(each -> !each.aside()).toList()) {
      if (part.kind() == Kind.SENTENCE_GAP) {
        sentences.add(new ArrayList<>());
      } else {
        sentences.get(sentences.size() - 1).add(part);
      }
    }
    return sentences.stream().filter(parts -> !parts.isEmpty()).map(Message::of).toList();
  }

  /** The full text of each decision and caution from which advice was removed, without repeats. */
  static List<String> of(CheckRecord record) {
    Map<String, Set<String>> about = new LinkedHashMap<>();
    for (Assessment assessment : record.assessments()) {
      for (Finding finding : assessment.findings()) {
        if ((finding.outcome() == Outcome.CAUTION || finding.verdict() != null)
            && !removedFrom(finding.wording()).equals(finding.wording())) {
          String pack =
              record.assessments().size() > 1 && finding.verdict() != null
                  ? "under " + assessment.pack().id() + ", "
                  : "";
          about
              .computeIfAbsent(pack + Words.ended(finding.message()), text -> new LinkedHashSet<>())
              .add(
                  finding.check().equals(Checks.UNCONFIRMED)
                      ? ""
                      : Wording.subject(finding.subject()));
        }
      }
    }
    return about.entrySet().stream()
        .map(
            advice ->
                (advice.getValue().contains("")
                        ? ""
                        : Words.list(List.copyOf(advice.getValue())) + ": ")
                    + advice.getKey())
        .toList();
  }
}

package org.rfcheck.fact;

import java.util.Map;

/** A sentence that a pack gives to the exhibit. It decides nothing. */
public record Statement(Kind kind, String language, String sentence) implements Fact {
  private static final String ENGLISH = "English";

  /** Those for the user manual are printed in this order, and only if the device passes. */
  public enum Kind {
    LEGAL_BASIS,
    INSTRUCTION,
    ASSURANCE
  }

  /** Says which rule asks for the evaluation. */
  public static Statement legalBasis(String sentence) {
    return new Statement(Kind.LEGAL_BASIS, ENGLISH, sentence);
  }

  /** Tells the user how to use the device. */
  public static Statement manualInstructs(String sentence) {
    return new Statement(Kind.INSTRUCTION, ENGLISH, sentence);
  }

  /** Tells the user which law the device then meets. */
  public static Statement manualAssures(String sentence) {
    return new Statement(Kind.ASSURANCE, ENGLISH, sentence);
  }

  public Statement inLanguage(String other) {
    return new Statement(kind, other, sentence);
  }

  public boolean manual() {
    return kind != Kind.LEGAL_BASIS;
  }

  @Override
  public String text() {
    return (manual() ? "for the manual: " : "legal basis: ") + sentence;
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of("manual", manual(), "language", language, "sentence", sentence);
  }
}

package org.rfcheck.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a finding has to say beyond its figures. */
public sealed interface Detail {
  /** Its fields, as the record names them. */
  Map<String, Object> fields();

  /**
   * How a transmitter's value and limit came about.
   *
   * @param frequencyMHz the worst frequency of the band
   * @param working the value's arithmetic, with its numbers filled in
   * @param formula the limit as the rule states it
   * @param exemption whether the limit is an exemption's threshold
   * @param equation whether the working is arithmetic that equals the value, and not a description
   * @param tabled whether the formula is a bare number
   */
  record Compared(
      double frequencyMHz,
      double distanceCm,
      @Nullable Double averagingMinutes,
      String working,
      String formula,
      boolean exemption,
      boolean equation,
      boolean tabled)
      implements Detail {
    public Compared(
        double frequencyMHz,
        double distanceCm,
        @Nullable Double averagingMinutes,
        String working,
        String formula) {
      this(frequencyMHz, distanceCm, averagingMinutes, working, formula, false, false, false);
    }

    @Override
    public Map<String, Object> fields() {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("frequencyMHz", frequencyMHz);
      fields.put("distanceCm", distanceCm);
      if (averagingMinutes != null) {
        fields.put("averagingMinutes", averagingMinutes);
      }
      fields.put("working", working);
      fields.put("formula", formula);
      return fields;
    }
  }

  /**
   * How a transmitter's EIRP follows from what was declared.
   *
   * @param working a line for each step: its name, a colon, and its arithmetic
   * @param steps the same, with the two parts apart
   */
  record Worked(List<String> working, List<Step> steps) implements Detail {
    public Worked(List<String> working) {
      this(working, Lazily.map(working, line -> new Step("", line)));
    }

    public static Worked of(List<Step> steps) {
      return new Worked(Lazily.map(steps, step -> step.name() + ": " + step.arithmetic()), steps);
    }

    @Override
    public Map<String, Object> fields() {
      return Map.of("steps", working);
    }
  }

  /** One step on the way to a transmitter's EIRP. */
  record Step(String name, String arithmetic) {}

  /**
   * The result of a transmitter, radio or group.
   *
   * @param decidedBy the check or sum that decides it, or came nearest to deciding it; empty if
   *     there is none
   */
  record Decided(Verdict verdict, String decidedBy, List<Part> terms) implements Detail {
    @Override
    public Map<String, Object> fields() {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("verdict", verdict.toString());
      if (!decidedBy.isEmpty()) {
        fields.put("decidedBy", decidedBy);
      }
      if (!terms.isEmpty()) {
        fields.put("terms", terms.stream().map(Part::fields).toList());
      }
      return fields;
    }
  }

  /**
   * One transmitter's part in a sum.
   *
   * @param ratio its term
   * @param contribution how much of the sum it makes up: nothing if another mode of its radio is
   *     worse, and more than its term if it adds in phase
   * @param working how the term follows from its check; empty if it is that check's own ratio
   */
  record Part(String subject, String check, double ratio, double contribution, String working) {
    public Part(String subject, String check, double ratio, double contribution) {
      this(subject, check, ratio, contribution, "");
    }

    /** Whether it counts for more than its term, by adding in phase with other chains. */
    public boolean inPhase() {
      return contribution > ratio * (1 + 1e-9);
    }

    /** Whether a worse mode of its radio counts in its place. */
    public boolean passedOver() {
      return contribution == 0 && ratio > 0;
    }

    Map<String, Object> fields() {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("subject", subject);
      fields.put("check", check);
      fields.put("ratio", ratio);
      fields.put("contribution", contribution);
      if (!working.isEmpty()) {
        fields.put("working", working);
      }
      return fields;
    }
  }
}

package org.rfcheck.view.exhibit;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rfcheck.fact.Share;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Finding;
import org.rfcheck.result.Verdict;
import org.rfcheck.text.Figures;
import org.rfcheck.text.Message;
import org.rfcheck.text.Message.Kind;
import org.rfcheck.text.Message.Part;
import org.rfcheck.text.Words;
import org.rfcheck.view.WorkbenchWords;

/** The record's names and figures, as the exhibit prints them. */
final class Wording {
  private static final Map<String, String> CHECKS =
      Map.ofEntries(
          Map.entry(Checks.E_FIELD, "Electric field"),
          Map.entry(Checks.H_FIELD, "Magnetic field"),
          Map.entry(Checks.SAR, "SAR"),
          Map.entry("mobile-distance", "Screening at the mobile distance"),
          Map.entry("e-field-level", "Screening of the electric field"),
          Map.entry("h-field-level", "Screening of the magnetic field"),
          Map.entry("power-density-level", "Screening of the power density"),
          Map.entry("implied-efficiency", "Screening at the implied efficiency"),
          Map.entry("local-density", "Local exposure"),
          Map.entry(Share.LIMITS, "Main table"),
          Map.entry("dish-surface", "At the surface"),
          Map.entry("dish-near-field", "In the near field"),
          Map.entry("dish-near-field-end", "Near field ends at"),
          Map.entry("dish-far-field-start", "Far field starts at"),
          Map.entry("dish-far-field", "In the far field, at most"),
          Map.entry("sar-level", "Screening of SAR"),
          Map.entry(Checks.ONE_MILLIWATT, "One-milliwatt exemption"),
          Map.entry(Checks.SAR_THRESHOLD, "SAR-based exemption"),
          Map.entry(Checks.ERP_THRESHOLD, "ERP-based exemption"),
          Map.entry(Checks.SAR_EXCLUSION, "SAR test exclusion"),
          Map.entry(Checks.EIRP_THRESHOLD, "EIRP-based exemption"),
          Map.entry(Checks.LOW_POWER, "Low-power exclusion"));

  /** The checks whose ids a message gives in words. */
  private static final Set<String> NAMED_IN_MESSAGES =
      Stream.concat(
              CHECKS.keySet().stream(),
              Stream.of(
                  Checks.POWER_DENSITY, Checks.MEASURED_DENSITY, "nerve-stimulation", "peak-field"))
          .filter(check -> !check.equals(Share.LIMITS))
          .collect(Collectors.toUnmodifiableSet());

  private static final int LONGEST_NAME = 90;
  private static final int MOST_ROWS_KEPT = 6;

  private Wording() {}

  static String check(String check) {
    return CHECKS.getOrDefault(check, of(check));
  }

  /** {@code not-compliant} as "Not compliant". */
  static String of(Object constant) {
    return Words.capitalised(constant.toString().replace('-', ' '));
  }

  /** The word for what a check's value is compared with. */
  static String bound(boolean exemption) {
    return exemption ? "threshold" : "limit";
  }

  static Verdict verdict(Finding decision) {
    return Objects.requireNonNullElse(decision.verdict(), Verdict.UNDETERMINED);
  }

  /**
   * A finding's message as a sentence for the workbench. It may begin with a check's name or a
   * user's id, so it is not capitalised.
   */
  static String message(Finding finding) {
    return Words.ended(WorkbenchWords.of(finding.wording()));
  }

  /** A finding's message for the exhibit: with no advice, and with checks called by their names. */
  static String forRegulator(Finding finding) {
    return Words.ended(named(Advice.removedFrom(finding.wording())));
  }

  /**
   * What a route that does not apply would need, in words that hold for every transmitter, and with
   * no full stop.
   */
  static String requirement(Finding route) {
    Message general = Advice.removedFrom(route.wording().before(Kind.ACTUAL_VALUE));
    String need = named(general.reworded(Kind.FAR_FIELD, distance -> "the far field").ended());
    return need.substring(0, need.length() - 1);
  }

  /** A message with {@code sar-threshold} and the like put into words. */
  static String named(Message message) {
    StringBuilder text = new StringBuilder();
    boolean opensSentence = true;
    for (Part part : message.parts()) {
      if (part.kind() == Kind.CHECK && NAMED_IN_MESSAGES.contains(part.value())) {
        String name = check(part.value());
        text.append(
            opensSentence || Character.isUpperCase(name.charAt(1))
                ? name
                : name.toLowerCase(Locale.ROOT));
      } else {
        text.append(part.text());
      }
      opensSentence = part.kind() == Kind.SENTENCE_GAP;
    }
    return text.toString();
  }

  static String value(Finding finding) {
    return finding.numbers() == null ? "–" : finding.numbers().shown().value();
  }

  static String limit(Finding finding) {
    return finding.numbers() == null ? "–" : finding.numbers().shown().limit();
  }

  static String unit(Finding finding) {
    return finding.numbers() == null ? "" : unit(finding.numbers().unit());
  }

  static String unit(String unit) {
    return Figures.withUnit("", unit).strip();
  }

  static String share(Finding finding) {
    return finding.ratio() == null ? "–" : Figures.percent(finding.ratio());
  }

  /** The CSS class of a table's frame: a short table stays on one page. */
  static String frame(int rows) {
    return rows <= MOST_ROWS_KEPT ? "keep" : "flow";
  }

  /** A group's name, cut short if it has many radios. */
  static String subject(String subject) {
    List<String> radios = List.of(subject.split(" \\+ ", -1));
    return subject.length() <= LONGEST_NAME || radios.size() < 4
        ? subject
        : radios.get(0) + " + " + radios.get(1) + " + " + (radios.size() - 2) + " more";
  }

  /** Transmitters' numbers, or only their count if those would take more room. */
  static String numbers(List<Integer> numbers, int room) {
    String all = numbers(numbers);
    return all.length() > room ? numbers.size() + " sources" : all;
  }

  /** Rising numbers, with runs as ranges: "1–4, 7". */
  static String numbers(List<Integer> numbers) {
    StringJoiner runs = new StringJoiner(", ");
    int start = 0;
    while (start < numbers.size()) {
      int end = start;
      while (end + 1 < numbers.size() && numbers.get(end + 1) == numbers.get(end) + 1) {
        end++;
      }
      end = end == start + 1 ? start : end;
      runs.add(numbers.get(start) + (end > start ? "–" + numbers.get(end) : ""));
      start = end + 1;
    }
    return runs.toString();
  }

  static String evidence(String grade) {
    return switch (grade) {
      case "text" -> "read in the regulation's own text";
      case "secondary" -> "as independent filings or calculators apply it";
      case "unconfirmed" -> "not confirmed against the source";
      case "policy" -> "the program's policy, where the law is silent";
      default -> grade;
    };
  }

  static String margin(double db) {
    return Figures.roundedDown(db, 2).replace('-', '−') + " dB";
  }
}

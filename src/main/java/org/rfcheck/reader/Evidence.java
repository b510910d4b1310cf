package org.rfcheck.reader;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rfcheck.document.Cell;
import org.rfcheck.document.SheetRow;
import org.rfcheck.reader.layout.Chains;
import org.rfcheck.reader.layout.RadioName;

/** What shows that rows are one radio's, and whether radios send together. */
final class Evidence {
  /** Words that tell one radio's rows apart: its data rates, modulations and channels. */
  private static final Pattern VARIANT =
      Pattern.compile(
          "(?i)(?<![a-z\\d])(?:(?:ieee ?)?(?:802\\.)?11 ?(?:ax|ac|be|[abgn])(?:/(?:ax|ac|[abgn]))*(?:[-_ (]*(?:v?ht|he)?[-_ ]?(?:20|40|80|160)(?: ?m(?:hz)?)?\\)?)?|(?:v?ht|he)[-_ ]?(?:20|40|80|160)|ofdm|dsss|cck|siso|mimo"
              + "|gfsk|(?:(?:π|pi|∏|п) ?/ ?4[- ]?)?dqpsk|8-?dpsk|[123]-?dh[135]|[12] ?m(?:bps)?|(?:front|rear|back|top|bottom|left|right) (?:edge|side|face)|low(?:est)?|mid(?:dle)?|high(?:est)?|ch(?:annel)?\\.? ?\\d*|mode|\\(?\\d{3,4}(?:\\.\\d+)? ?mhz\\)?|\\(\\d{4}\\))(?![a-z\\d])");

  private static final Pattern ANTENNA_TYPE =
      Pattern.compile(
          "(?i).*\\b(?:dipole|monopole|patch|sector|panel|yagi|omni\\w*|whip|dish|grid|pifa|pcb|fpc|chip|ceramic|helical|rod|wave|collinear|option\\w*)\\b.*");

  private static final String AT_ONCE = "(?:simultaneous|at the same time|concurrent|together)";
  private static final Pattern NEVER =
      Pattern.compile(
          "(?i)\\b(?:no|not|cannot|can.t|do(?:es)?n.t|won.t|never|unable)\\b[^.]{0,40}"
              + AT_ONCE
              + "|"
              + AT_ONCE
              + "[^.]{0,30}\\bnot (?:supported|possible)|\\bone\\b[^.]{0,40} at (?:a|any one) time");
  private static final Pattern TOGETHER =
      Pattern.compile("(?i)\\b(?:can|could|may|will|able to|supports?)\\b[^.]{0,40}" + AT_ONCE);

  /** Only a sentence that says it plainly, and nothing else, is taken at its word. */
  private static final Pattern PLAINLY =
      Pattern.compile(
          "(?i)(?:(?:notes?|remarks?) ?\\d?[:：]? ?|\\(?\\d[.)] ?)*(?:"
              + "(?:(?!\\b(?:on|in|when|if|with|for|ant|antennas?)\\b)[^,;:]){0,60}(?:share (?:the )?(?:same|one) antenna,? (?:and|so they) )?(?:can ?not|can.t|do(?:es)? ?n.t|do(?:es)? not|never|will not|won.t) (?:(?:transmit|operate|work|send|be used) "
              + AT_ONCE
              + "(?:ly)?|support simultaneous transmissions?)"
              + "|only one (?:radio|transmitter) (?:(?:can )?(?:transmit|operate|send)s?|is active) at (?:a|any one) time"
              + "|(?:there is )?no simultaneous transmissions?|simultaneous transmissions?(?: is| ?[:|])? not supported)[.;]?");

  private static final Pattern RESERVATION =
      Pattern.compile(
          "(?i)\\b(?:but|except|however|they do|previous\\w*|original\\w*|earlier|former)\\b|[☐□]");

  private static final Pattern LIMB =
      Pattern.compile(
          "(?i)\\bis (?:only )?(?:(?:worn|used|held) (?:only )?(?:on|in) the (?:wrist|hand|ankle|foot)|an? (?:wrist|limb|hand)[- ]?(?:worn|held))");

  private boolean denied;
  private final List<String> never = new ArrayList<>();
  private boolean together;

  Evidence(List<SheetRow> text, boolean summed) {
    this.together = summed;
    for (SheetRow row : text) {
      for (String sentence : row.text().split("(?<=[.;]) (?=\\p{Lu})", -1)) {
        boolean negative = NEVER.matcher(sentence).find();
        if (negative
            && PLAINLY.matcher(sentence).matches()
            && !RESERVATION.matcher(row.text()).find()) {
          never.add(sentence);
        }
        denied |= negative;
        together |= !negative && TOGETHER.matcher(sentence).find();
      }
    }
  }

  /**
   * Whether a sentence says that the device is for a limb. That explains a limit, but never sets
   * the body part.
   */
  static boolean saysLimb(List<SheetRow> text) {
    return text.stream().anyMatch(row -> LIMB.matcher(row.text()).find());
  }

  /** A name without what only tells one radio's rows apart. */
  static String ofRadio(String name) {
    return Cell.tidy(
        VARIANT
            .matcher(Chains.without(name))
            .replaceAll(" ")
            .replaceAll("\\( *\\)|^[-_ ,/:]+|[-_ ,/:]+$", ""));
  }

  /** What tells a row apart from its radio's others. */
  static String variant(String name) {
    return VARIANT.matcher(name).results().map(MatchResult::group).collect(Collectors.joining(" "));
  }

  /**
   * Whether antennas are named by their kinds, as a choice of antennas is, and not as chains are.
   */
  static boolean areOptions(Collection<String> antennas) {
    return antennas.size() > 1
        && antennas.stream()
            .allMatch(name -> ANTENNA_TYPE.matcher(name).matches() && Chains.in(name).isEmpty());
  }

  /** Whether a printed sum or a sentence shows that radios send together. */
  boolean together() {
    return together;
  }

  /** Whether a sentence says that some of them do not. */
  boolean inDoubt() {
    return denied;
  }

  /** A sentence that says of all these radios that they never send together. */
  Optional<String> apart(List<RadioName> radios) {
    return never.stream()
        .filter(
            sentence -> {
              RadioName named = RadioName.in(sentence);
              return !together
                  && (named.isEmpty()
                      || (radios.size() == 2
                          && radios.get(0).conflicts(radios.get(1))
                          && radios.stream()
                              .allMatch(
                                  radio ->
                                      !radio.kinds().isEmpty()
                                          && named.kinds().containsAll(radio.kinds()))));
            })
        .findFirst();
  }
}

package org.rfcheck.reader.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.rfcheck.quantity.Units;
import org.rfcheck.text.Spelling;

/**
 * What a header's words hint at. They count last, after its unit and its arithmetic, and loosely:
 * spacing, an ending or one wrong letter makes no difference.
 */
public enum Cue {
  FREQUENCY("frequency freq f 频率"),
  CHANNEL("channel ch 信道"),
  BAND("band 频段"),
  WIDTH("bandwidth bw rbw vbw spacing separation step offset deviation width span"),
  RADIO("radio technology tech rat transmitter module function system service interface 技术 制式"),
  MODE("mode modulation protocol standard 模式"),
  ANTENNA("antenna ant port chain coil 天线"),
  POWER("power pwr p pout ptx output 功率"),
  CONDUCTED("conducted cond available fed"),
  EIRP("eirp isotropic radiated"),
  ERP("erp effectiveradiated"),
  FIELD("field e emission 场强"),
  GAIN("gain g 增益"),
  TUNE_UP("tune turnup tolerance tol 容差"),
  TOLERANCE("tolerance tol 容差"),
  INCLUSIVE("includ incl with plus"),
  TARGET("target nominal rated declared"),
  MEASURED("measured actual burst reported"),
  AVERAGED("average avg av sourcebased frame corrected"),
  MAXIMUM("maximum max pmax limit upper highest"),
  LOSS("cableloss feederloss lineloss insertionloss"),
  DUTY("duty divisionfactor 占空比"),
  REFLECTION("reflection"),
  DISTANCE("distance dist separation r d away 距离"),
  PROBE("measuredat measurementdist measuringdist measuredist dmeas"),
  TEST_DISTANCE("testdist testingdist"),
  SAFE("safe complian mpedist required"),
  SIZE("size length diameter dimension height aperture"),
  WAVELENGTH("λ wavelength lambda nearfield farfield"),
  LIMIT(
      "limit lim threshold allow permissible exclusion exempt bound pth erpth referencelevel criteri requirement 限值"),
  THRESHOLD("threshold exempt exclusion pth erpth"),
  EXCLUSION("exclusion"),
  PTH("pth sarbased"),
  VALUE("result value calc worked evaluat predict estimat greater higher larger 结果"),
  DENSITY("density pd mpe s 功率密度"),
  RATIO("ratio fraction percent share oflimit contribution"),
  MARGIN("margin"),
  SUM("sum total simultaneous σ ∑ colocat collocat combined aggregate 合计 总和"),
  SAR("sar"),
  LIMB("10g extremit limb"),
  WORKER("occupational worker controlled"),
  ADDING("beamforming bf array additional extra amplifier correlation"),
  RAISING("factor antennas chains streams ntx quantity qty"),
  SETTING("setting index class"),
  BESIDE_THE_POINT(
      "supply consumption rating adapter voltage sensitivity uncertainty temperature humidity rate mcs slot spurious speaker"),
  NUMBERING("no nr number item case serial version");

  private static final Pattern FOOTNOTE =
      Pattern.compile("\\^\\([^)]*\\)|[(\\[] ?(?:\\d|[a-z]) ?[)\\]]|\\bnote ?\\d\\b");
  private static final Pattern INITIALS = Pattern.compile("(?<=\\b[a-z])\\.(?=[a-z]\\b)");
  private static final Pattern SUBSCRIPT = Pattern.compile("(?<=\\b(?:p|erp)) (?=th\\b)");
  private static final Pattern GAPS = Pattern.compile("[^\\p{L}\\d∑]+");
  private static final Pattern OVER_LIMIT =
      Pattern.compile("(?i)\\S ?/ ?(?:mpe ?)?(?:lim|[a-z]{0,3} ?th\\b|threshold)");
  private static final Pattern SAR_MASS = Pattern.compile("(?<=\\d) g\\b");

  /** Words in their own right, which are no slip for a cue. */
  private static final Set<String> OTHER_WORDS =
      Set.of(
          "again",
          "rated",
          "rate",
          "rates",
          "model",
          "without",
          "within",
          "width",
          "true",
          "time",
          "tone",
          "limb",
          "site",
          "same",
          "sale",
          "save",
          "made",
          "more",
          "code",
          "part",
          "post",
          "free",
          "filed",
          "date",
          "call",
          "shape",
          "support",
          "report",
          "import",
          "clause",
          "portable",
          "fraction",
          "function");

  /** The cues that are found at the end of a word too, as in "Outputpower". */
  private static final Set<String> JOINED =
      Set.of("power", "gain", "freq", "frequency", "distance", "density", "threshold");

  /** A shorter cue has to be a whole word, and spelt right. */
  private static final int LONG = 4;

  private final String phrases;

  Cue(String phrases) {
    this.phrases = phrases;
  }

  /** A text's words in lower case, without punctuation or the marks of footnotes. */
  public static String words(String text) {
    String lower = FOOTNOTE.matcher(text.toLowerCase(Locale.ROOT)).replaceAll(" ");
    return SUBSCRIPT
        .matcher(GAPS.matcher(INITIALS.matcher(lower).replaceAll("")).replaceAll(" "))
        .replaceAll("")
        .strip();
  }

  public static String squeezed(String words) {
    return words.toLowerCase(Locale.ROOT).replace(" ", "");
  }

  public static Set<Cue> of(String text) {
    String parted = Units.without(text).replaceAll("(?<=\\p{Ll}{2})(?=\\p{Lu})", " ");
    List<String> words = List.of(SAR_MASS.matcher(words(parted)).replaceAll("g").split(" ", -1));
    Set<Cue> cues = EnumSet.noneOf(Cue.class);
    for (int i = 0; i < words.size(); i++) {
      List<String> rest = words.subList(i, Math.min(words.size(), i + 4));
      List<Cue> exact = Index.matching(phrase -> begins(rest, phrase));
      cues.addAll(exact.isEmpty() ? Index.matching(phrase -> isSlip(rest.get(0), phrase)) : exact);
    }
    if (words.stream().anyMatch(word -> word.matches(".{3,}limits?"))) {
      cues.add(LIMIT);
    }
    if (OVER_LIMIT.matcher(text).find()) {
      cues.add(RATIO);
    }
    return cues;
  }

  private static boolean begins(List<String> words, String phrase) {
    String first = words.get(0);
    if (phrase.charAt(0) >= 0x80) {
      return first.contains(phrase);
    }
    if (first.equals(phrase) || first.isEmpty() || OTHER_WORDS.contains(first)) {
      return first.equals(phrase);
    }
    if (first.charAt(0) != phrase.charAt(0) || phrase.length() < LONG) {
      return JOINED.contains(phrase) && first.endsWith(phrase);
    }
    return String.join("", words).startsWith(phrase);
  }

  private static boolean isSlip(String word, String phrase) {
    return word.length() >= LONG
        && phrase.length() >= LONG
        && Math.abs(word.length() - phrase.length()) <= 1
        && (word.charAt(0) == phrase.charAt(0) || word.charAt(1) == phrase.charAt(0))
        && !OTHER_WORDS.contains(word)
        && Spelling.distance(word, phrase) == 1;
  }

  /** Every phrase with its cue. */
  private static final class Index {
    private static final List<Map.Entry<String, Cue>> ALL =
        Arrays.stream(values())
            .flatMap(
                cue ->
                    Arrays.stream(cue.phrases.split(" ", -1)).map(phrase -> Map.entry(phrase, cue)))
            .toList();

    static List<Cue> matching(Predicate<String> test) {
      List<Cue> cues = new ArrayList<>();
      for (Map.Entry<String, Cue> entry : ALL) {
        if (test.test(entry.getKey())) {
          cues.add(entry.getValue());
        }
      }
      return cues;
    }
  }
}

package org.rfcheck.reader;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rfcheck.device.Device;
import org.rfcheck.device.Transmitter;
import org.rfcheck.text.Words;

/**
 * The words of the exhibit's declaration. The exhibit writes them, and {@link OwnExhibit} reads
 * them back.
 */
public final class Declared {
  public static final String NOTHING = "–";
  public static final String NUMBER = "No.";
  public static final String POWER = "Power";
  public static final String BAND = "Band (MHz)";
  public static final String FURTHER = "Further data";

  public static final List<String> CONDITIONS = List.of("Condition", "As declared");
  public static final String COUNTS = "Sources";
  public static final String GROUP = "Group ";
  public static final String PACKS = "Rule packs";

  /** By heading, the keys of the columns that hold one value as it is. */
  public static final Map<String, String> COLUMNS =
      inOrder(
          "Transmitter",
          "id",
          "Radio",
          "radio",
          "Mode",
          "mode",
          "Gain",
          "gain",
          "Distance",
          "distance");

  public static final Map<String, String> POSITIONS =
      inOrder(
          "Position",
          "position",
          "Distance of the probe",
          "distance",
          "Electric field",
          "e",
          "Magnetic field",
          "h");

  public static final Map<String, String> SETTINGS =
      inOrder(
          "Exposure",
          "exposure",
          "Body part",
          "bodyPart",
          "Antenna spacing",
          "antennaSpacing",
          "FCC rule part",
          "rulePart",
          "Not yet settled",
          "unsettled");

  /** How a setting's values are printed. */
  public static final Map<String, String> CHOICES =
      Map.of(
          "general",
          "General population, uncontrolled",
          "occupational",
          "Occupational, controlled",
          "head-body",
          "Head and body",
          "extremity",
          "Extremities",
          "implant",
          "Implanted");

  /** What "Further data" lists, as {@code label: value; …}. A transmitter's properties follow. */
  public static final Map<String, String> EXTRAS =
      inOrder(
          "tune-up",
          "tuneUp",
          "cable loss",
          "cableLoss",
          "duty cycle",
          "dutyCycle",
          "ground reflection",
          "groundReflection",
          "correlated",
          "correlated",
          "measured SAR",
          "measuredSar",
          "measured E",
          "measuredE",
          "measured H",
          "measuredH",
          "measured density",
          "measuredDensity",
          "dish diameter",
          "diameter",
          "efficiency",
          "efficiency");

  /** These are free text. They come last, so that nothing in them is taken for a value. */
  public static final Map<String, String> LABELS =
      inOrder("antenna", "antenna", "test report", "report");

  private Declared() {}

  private static Map<String, String> inOrder(String... pairs) {
    Map<String, String> keys = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      keys.put(pairs[i], pairs[i + 1]);
    }
    return Collections.unmodifiableMap(keys);
  }

  /** By these a reader can tell that no row was lost, and that no two radios ran together. */
  public static String counts(Device device) {
    int positions =
        device.transmitters().stream().mapToInt(each -> each.measured().positions().size()).sum();
    return Words.count(device.transmitters().size(), "transmitter")
        + " of "
        + Words.count(
            device.transmitters().stream().map(Transmitter::radio).distinct().count(), "radio")
        + (device.groups().size() > 1
            ? ", which send in " + device.groups().size() + " groups"
            : "")
        + (positions > 0 ? ", measured at " + Words.count(positions, "position") : "");
  }
}

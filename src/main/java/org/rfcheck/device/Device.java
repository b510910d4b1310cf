package org.rfcheck.device;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rfcheck.quantity.Distance;

/**
 * A product and its transmitters.
 *
 * @param groups the radios that can send together; every radio is in at least one, and no group is
 *     listed twice
 * @param typed the device in device-file form, without {@code expect} and {@code claims}: keys as
 *     the manual spells them, values as typed (strings, and lists and maps of them)
 */
public record Device(
    Exposure exposure,
    BodyPart bodyPart,
    @Nullable Distance antennaSpacing,
    List<Transmitter> transmitters,
    List<List<String>> groups,
    Map<String, Object> typed) {

  public Device {
    if (transmitters.isEmpty()) {
      throw new IllegalArgumentException("a device needs a transmitter");
    }
    transmitters = List.copyOf(transmitters);
    groups = groups.stream().map(List::copyOf).toList();
    typed = Collections.unmodifiableMap(new LinkedHashMap<>(typed));
  }

  /** The text under a key such as {@code model} or {@code applicant}, or empty. */
  public String label(String key) {
    return typed.get(key) instanceof String text ? text : "";
  }

  /**
   * A note of what is still in doubt about the input. The device does not pass unless this is
   * empty.
   */
  public String unsettled() {
    return label("unsettled");
  }

  /** The product and model, or empty if the file gives neither. */
  public String name() {
    return (label("product") + " " + label("model")).strip();
  }

  /** A copy with other transmitters, for calculations. {@code typed} is not updated. */
  public Device withTransmitters(List<Transmitter> others) {
    return new Device(exposure, bodyPart, antennaSpacing, others, groups, typed);
  }
}

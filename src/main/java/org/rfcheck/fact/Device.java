package org.rfcheck.fact;

import java.util.Map;
import org.rfcheck.device.BodyPart;
import org.rfcheck.device.Exposure;
import org.rfcheck.text.Figures;
import org.rfcheck.text.Words;

/**
 * What holds for the device as a whole.
 *
 * @param antennaSpacingCm zero if it is not given, which is the safe side
 */
public record Device(Exposure exposure, BodyPart bodyPart, double antennaSpacingCm)
    implements Fact {
  @Override
  public String text() {
    String spacing =
        antennaSpacingCm > 0 ? ", antennas " + Figures.exact(antennaSpacingCm) + " cm apart" : "";
    return "device: " + Words.of(exposure) + " exposure, " + Words.of(bodyPart) + spacing;
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of(
        "exposure", exposure, "bodyPart", bodyPart, "antennaSpacingCm", antennaSpacingCm);
  }
}

package org.rfcheck.fact;

import java.util.List;
import java.util.Map;
import org.rfcheck.device.Measured;
import org.rfcheck.device.Transmitter;
import org.rfcheck.quantity.Band;
import org.rfcheck.text.Figures;

/**
 * Asks for a band to be judged in two parts. The rules then run again, with a source for each part
 * in place of the one. The parts add up, since one signal may span both.
 *
 * @param sarBelow whether a measured SAR belongs to the lower part and all else to the upper one;
 *     otherwise each part has every measurement
 */
public record Split(Source source, double edgeMHz, boolean sarBelow) implements Fact {
  public Split {
    if (!(source.lowMHz() < edgeMHz && edgeMHz < source.highMHz())) {
      throw new IllegalArgumentException(
          Figures.exact(edgeMHz) + " MHz is not inside the band, " + source.band());
    }
  }

  public static Split splitAt(Source source, Figure edge) {
    return new Split(source, edge.inMHz(), false);
  }

  public Split withSarBelow() {
    return new Split(source, edgeMHz, true);
  }

  List<Transmitter> parts() {
    Transmitter whole = source.transmitter();
    Measured all = whole.measured();
    Measured lower = sarBelow ? new Measured(all.sar(), null, null) : all;
    Measured upper =
        sarBelow ? new Measured(null, all.e(), all.h(), all.density(), all.positions()) : all;
    return List.of(
        whole
            .at(new Band(source.lowMHz(), edgeMHz), whole.distance())
            .with(whole.correlated(), lower),
        whole
            .at(new Band(edgeMHz, source.highMHz()), whole.distance())
            .with(whole.correlated(), upper));
  }

  @Override
  public String text() {
    return source.name()
        + " is judged in two parts, which meet at "
        + Figures.exact(edgeMHz)
        + " MHz";
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of("source", source, "edgeMHz", edgeMHz);
  }
}

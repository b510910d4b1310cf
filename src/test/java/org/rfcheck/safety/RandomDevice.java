package org.rfcheck.safety;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.rfcheck.Samples;
import org.rfcheck.device.Device;
import org.rfcheck.quantity.Aperture;
import org.rfcheck.result.Assessment;

/** A made-up device that a test can change. Its values cluster where routes open and close. */
final class RandomDevice {
  private static final double[][] BANDS = {
    {0.125, 0.125},
    {0.05, 0.05},
    {0.09, 0.205},
    {0.2, 0.5},
    {6.78, 6.78},
    {9, 12},
    {10, 10},
    {13.56, 13.56},
    {27, 41},
    {88, 108},
    {403, 403},
    {902, 928},
    {1400, 1600},
    {2400, 2483.5},
    {2450, 2450},
    {5150, 5850},
    {5925, 7125},
    {6000, 7125},
    {24_000, 24_250},
    {57_000, 64_000},
    {95_000, 105_000}
  };

  final Map<String, String> keys = new LinkedHashMap<>();
  final List<Tx> transmitters = new ArrayList<>();

  /** One transmitter. A measurement of zero is none. */
  static final class Tx {
    String id = "";
    String radio = "";
    String mode = "";
    double lowMHz;
    double highMHz;
    double mm;
    double dbm;
    double dbi;
    boolean conducted;
    double duty;
    double reflection;
    double sar;
    double e;
    double h;
    double density;
    boolean noPower;

    /** That of a dish whose size suits its gain; zero for any other antenna. */
    double efficiency;

    /** So many dB more, and measured again. */
    void raise(double db) {
      dbm += db;
      remeasure(Math.pow(10, db / 10));
    }

    void remeasure(double powerFactor) {
      sar *= powerFactor;
      density *= powerFactor;
      e *= Math.sqrt(powerFactor);
      h *= Math.sqrt(powerFactor);
    }

    private String yaml() {
      String power =
          conducted
              ? "power: %s dBm, gain: %s dBi".formatted(plain(dbm), plain(dbi))
              : "eirp: " + plain(dbm + dbi) + " dBm";
      if (noPower && sar + e + h + density > 0) {
        power = "antenna: coil";
      } else if (conducted && efficiency > 0) {
        double cm = Aperture.reaching(Math.pow(10, dbi / 10), lowMHz, 0.6).diameterCm();
        power += ", diameter: %s cm, efficiency: %s".formatted(plain(cm), plain(efficiency));
      }
      return "  - {id: %s, radio: %s, mode: %s, correlated: %s, frequency: %s-%s MHz, distance: %s mm, %s, dutyCycle: %s%%, groundReflection: %s%s%s%s}\n"
          .formatted(
              id,
              radio,
              mode,
              radio.equals("r0"),
              plain(lowMHz),
              plain(highMHz),
              plain(mm),
              power,
              plain(100 * duty),
              plain(reflection),
              key("measuredSar", sar, "W/kg"),
              key("measuredE", e, "V/m"),
              key("measuredH", h, "A/m") + key("measuredDensity", density, "mW/cm2"));
    }

    private static String key(String name, double value, String unit) {
      return value > 0 ? ", " + name + ": " + plain(value) + " " + unit : "";
    }

    /** With enough decimals that none reads as a group of thousands. */
    private static String plain(double value) {
      return String.format(Locale.ROOT, "%.12f", value);
    }
  }

  /** The same seed gives the same device. */
  RandomDevice(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    keys.put("exposure", random.nextInt(6) == 0 ? "occupational" : "general");
    keys.put(
        "bodyPart",
        random.nextInt(12) == 0 ? "implant" : random.nextInt(3) == 0 ? "extremity" : "head-body");
    if (random.nextInt(4) == 0) {
      keys.put("antennaSpacing", "3 cm");
    }
    double level = pick(random, -8, -3, 5, 12, 22, 28, 33);
    double mm = pick(random, 0, 5, 30, 60, 150, 190, 200, 300, 1000);
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      Tx tx = add(random, level);
      tx.mm = random.nextInt(3) == 0 ? tx.mm : mm;
    }
  }

  Tx add(Random random, double level) {
    Tx tx = new Tx();
    tx.id = "tx" + transmitters.size();
    tx.radio = "r" + random.nextInt(3);
    tx.mode = "m" + random.nextInt(2);
    double[] band =
        BANDS[random.nextBoolean() ? 12 + random.nextInt(3) : random.nextInt(BANDS.length)];
    tx.lowMHz = band[0];
    tx.highMHz = band[1];
    tx.mm = pick(random, 0, 5, 30, 60, 150, 190, 200, 300, 1000);
    tx.dbm = level + 8 * random.nextDouble() - 4;
    tx.dbi = pick(random, -10, 0, 0, 0, 2, 6, 16, 36);
    tx.conducted = random.nextInt(5) > 0;
    tx.duty = pick(random, 1, 1, 1, 0.5, 0.0005);
    tx.reflection = pick(random, 1, 1, 1, 2.56, 4, 10);
    tx.sar = random.nextInt(5) == 0 ? pick(random, 0.1, 0.9, 1.5, 3, 25) : 0;
    boolean fields = random.nextInt(4) == 0;
    tx.e = fields && random.nextInt(5) > 0 ? pick(random, 1, 20, 45, 70, 700) : 0;
    tx.h = fields && random.nextInt(3) > 0 ? pick(random, 0.003, 0.05, 0.12, 0.2, 2) : 0;
    tx.density = random.nextInt(8) == 0 ? pick(random, 0.01, 0.4, 0.9, 1.9, 30) : 0;
    tx.noPower = random.nextInt(4) == 0;
    tx.efficiency = tx.dbi > 30 && tx.lowMHz > 300 ? pick(random, 0, 0.3, 0.6, 0.9) : 0;
    transmitters.add(tx);
    return tx;
  }

  Device device() {
    return Samples.device(toString());
  }

  Assessment assess(String pack) {
    return Samples.PACKS.get(pack).assess(device());
  }

  private static double pick(Random random, double... values) {
    return values[random.nextInt(values.length)];
  }

  /** As a device file. */
  @Override
  public String toString() {
    StringBuilder yaml = new StringBuilder();
    keys.forEach((key, value) -> yaml.append(key).append(": ").append(value).append('\n'));
    yaml.append("transmitters:\n");
    transmitters.forEach(tx -> yaml.append(tx.yaml()));
    return yaml.toString();
  }
}

package org.rfcheck.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;

/** Made-up devices for the benchmark, the same on every run. */
final class MadeUpDevices {
  private MadeUpDevices() {}

  /**
   * Devices like the reference one, two Wi-Fi radios of two chains and NFC, with powers and gains
   * that vary.
   */
  static Path ofFiveTransmitters(Path file, int devices) throws IOException {
    Random random = new Random(devices);
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int i = 0; i < devices; i++) {
        String nfc =
            "{\"id\":\"nfc\",\"frequency\":\"13.56 MHz\",\"fieldStrength\":\""
                + (30 + random.nextInt(30))
                + " dBuV/m\",\"measuredAt\":\"3 m\"}";
        out.write(device("M" + i, chains(random, 4, 26) + "," + nfc));
      }
    }
    return file;
  }

  /** One device whose radios, of two chains each, all send together. */
  static Path ofOneDevice(Path file, int transmitters) throws IOException {
    return Files.writeString(
        file, device("Large", chains(new Random(transmitters), transmitters, 0)));
  }

  private static String chains(Random random, int count, int highestDbm) {
    StringJoiner chains = new StringJoiner(",");
    for (int i = 0; i < count; i++) {
      chains.add(
          String.format(
              Locale.ROOT,
              "{\"id\":\"tx%d\",\"radio\":\"radio%d\",\"frequency\":\"%s MHz\",\"power\":\"%.2f dBm\",\"gain\":\"%.2f dBi\"}",
              i,
              i / 2,
              i % 4 < 2 ? "2400-2483.5" : "5150-5850",
              highestDbm - 12 * random.nextDouble(),
              8 * random.nextDouble()));
    }
    return chains.toString();
  }

  private static String device(String model, String transmitters) {
    return "{\"model\":\""
        + model
        + "\",\"distance\":\"20 cm\",\"transmitters\":["
        + transmitters
        + "]}\n";
  }
}

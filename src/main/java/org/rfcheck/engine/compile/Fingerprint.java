package org.rfcheck.engine.compile;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.kie.api.KieBase;
import org.rfcheck.pack.Build;

/** Tells any two builds apart, of rfcheck or of Drools, even under one version number. */
final class Fingerprint {
  /** A jar ends with the checksums of all its entries, and this much holds them all. */
  private static final int TAIL_BYTES = 8 << 20;

  /** Worked out when this class is first used, which a run on the shipped rules never does. */
  private static final String THIS_BUILD = compute();

  private Fingerprint() {}

  static String ofThisBuild() {
    return THIS_BUILD;
  }

  private static String compute() {
    try {
      Path own = Build.location(Build.class);
      Path drools = Build.location(KieBase.class);
      return Build.version() + " " + of(own) + (drools.equals(own) ? "" : " " + of(drools));
    } catch (IOException | RuntimeException unknown) {
      return UUID.randomUUID().toString();
    }
  }

  private static String of(Path code) throws IOException {
    CRC32 crc = new CRC32();
    if (Files.isDirectory(code)) {
      try (Stream<Path> files = Files.walk(code)) {
        for (Path file :
            files.filter(each -> each.toString().endsWith(".class")).sorted().toList()) {
          crc.update(Files.readAllBytes(file));
        }
      }
      return Long.toHexString(crc.getValue());
    }
    try (RandomAccessFile jar = new RandomAccessFile(code.toFile(), "r")) {
      byte[] piece = new byte[1 << 16];
      jar.seek(Math.max(0, jar.length() - TAIL_BYTES));
      for (int read = jar.read(piece); read >= 0; read = jar.read(piece)) {
        crc.update(piece, 0, read);
      }
      return jar.length() + ":" + Long.toHexString(crc.getValue());
    }
  }
}

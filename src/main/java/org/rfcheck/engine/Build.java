package org.rfcheck.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Objects;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.kie.api.KieBase;

/** Which rfcheck this is. */
public final class Build {
  /** A jar ends with the checksums of all its entries, and this much holds them all. */
  private static final int TAIL_BYTES = 4 << 20;

  private static final Properties PROPERTIES = load();

  private Build() {}

  public static String version() {
    return PROPERTIES.getProperty("version", "unknown");
  }

  /** Differs between any two builds, of rfcheck or of Drools, even under one version number. */
  static String fingerprint() {
    try {
      Path own = location(Build.class);
      Path drools = location(KieBase.class);
      return version()
          + " "
          + fingerprint(own)
          + (drools.equals(own) ? "" : " " + fingerprint(drools));
    } catch (IOException | RuntimeException unknown) {
      return UUID.randomUUID().toString();
    }
  }

  /** The jar or folder that a class came from. */
  static Path location(Class<?> type) throws IOException {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    try {
      return Path.of(source.getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  private static String fingerprint(Path code) throws IOException {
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

  private static Properties load() {
    try (InputStream in = Build.class.getResourceAsStream("/org/rfcheck/build.properties")) {
      Properties properties = new Properties();
      properties.load(Objects.requireNonNull(in));
      return properties;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package org.rfcheck.engine.compile;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Bytes kept on disk under a key. The entries are code, so the folder is used only if it is the
 * user's alone. Whatever goes wrong here is a miss, and never an error.
 */
final class CacheFolder {
  private static final Logger LOG = LoggerFactory.getLogger(CacheFolder.class);
  private static final long MOST_BYTES = 32L << 20;
  private static final Pattern ENTRY_NAME = Pattern.compile("[0-9a-f]{64}(\\.rules|\\d+\\.part)");

  /** Eviction needs only a rough time of last use, and a hit should not cost a write. */
  private static final Duration TOUCH_AFTER = Duration.ofHours(1);

  private final Path folder;
  private final long mostBytes;

  CacheFolder(Path folder, long mostBytes) {
    this.folder = folder;
    this.mostBytes = mostBytes;
  }

  /** In {@code RFCHECK_CACHE}, or else where the system keeps a user's caches. */
  static Optional<CacheFolder> forUser(Map<String, String> environment) {
    String named = environment.getOrDefault("RFCHECK_CACHE", "");
    try {
      Path base = named.isEmpty() ? userCaches(environment).resolve("rfcheck") : Path.of(named);
      // A relative home would put code to be run into whichever folder the user is in.
      return named.isEmpty() && !base.isAbsolute()
          ? Optional.empty()
          : Optional.of(new CacheFolder(base.resolve("compiled"), MOST_BYTES));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static Path userCaches(Map<String, String> environment) {
    for (String variable : List.of("XDG_CACHE_HOME", "LOCALAPPDATA")) {
      String folder = environment.getOrDefault(variable, "");
      if (!folder.isEmpty()) {
        return Path.of(folder);
      }
    }
    String home = environment.getOrDefault("HOME", "");
    return Path.of(
        home.isEmpty() ? System.getProperty("user.home", "") : home,
        System.getProperty("os.name", "").startsWith("Mac") ? "Library/Caches" : ".cache");
  }

  Optional<byte[]> read(String key) {
    Path file = folder.resolve(key + ".rules");
    try {
      if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
          || !isPrivate()
          || Files.size(file) > mostBytes) {
        return Optional.empty();
      }
      byte[] stored = Files.readAllBytes(file);
      int length = stored.length - Long.BYTES;
      if (length < 0 || ByteBuffer.wrap(stored).getLong(length) != checksum(key, stored, length)) {
        LOG.info("{} is damaged, and is compiled again", file);
        return Optional.empty();
      }
      if (Files.getLastModifiedTime(file).toInstant().isBefore(Instant.now().minus(TOUCH_AFTER))
          && Files.isWritable(file)) {
        Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
      }
      return Optional.of(Arrays.copyOf(stored, length));
    } catch (IOException e) {
      LOG.info("the cache cannot be read: {}", e.toString());
      return Optional.empty();
    }
  }

  /**
   * An entry appears whole or not at all, so a kill or a second process cannot leave half of one.
   */
  void write(String key, byte[] bytes) {
    try {
      if (isPosix()) {
        Files.createDirectories(
            folder,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      } else {
        Files.createDirectories(folder);
      }
      if (isPrivate()) {
        Path draft = Files.createTempFile(folder, key, ".part");
        try {
          Files.write(
              draft,
              ByteBuffer.allocate(bytes.length + Long.BYTES)
                  .put(bytes)
                  .putLong(checksum(key, bytes, bytes.length))
                  .array());
          Files.move(draft, folder.resolve(key + ".rules"), StandardCopyOption.ATOMIC_MOVE);
        } finally {
          Files.deleteIfExists(draft);
        }
        evict();
      }
    } catch (IOException | UncheckedIOException e) {
      LOG.info("the cache cannot be written: {}", e.toString());
    }
  }

  /** Keeps what was used last. Drafts that a kill left behind age out like any entry. */
  private void evict() throws IOException {
    record Entry(Path file, long used, long bytes) {}
    List<Entry> entries;
    try (Stream<Path> files = Files.list(folder)) {
      entries =
          files
              .filter(file -> ENTRY_NAME.matcher(file.getFileName().toString()).matches())
              .map(file -> new Entry(file, file.toFile().lastModified(), file.toFile().length()))
              .sorted(Comparator.comparingLong(Entry::used).reversed())
              .toList();
    }
    long total = 0;
    for (Entry entry : entries) {
      total += entry.bytes();
      if (total > mostBytes) {
        Files.deleteIfExists(entry.file());
      }
    }
  }

  /** On Windows a user's own folders are private by default. */
  private boolean isPrivate() throws IOException {
    if (!isPosix()) {
      return true;
    }
    PosixFileAttributes attributes =
        Files.readAttributes(folder, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    Path self = Path.of("/proc/self");
    String user =
        Files.exists(self) ? Files.getOwner(self).getName() : System.getProperty("user.name");
    boolean own =
        attributes.isDirectory()
            && attributes.owner().getName().equals(user)
            && PosixFilePermissions.toString(attributes.permissions()).matches("....-..-.");
    if (!own) {
      LOG.info("{} is not used, as others can write to it", folder);
    }
    return own;
  }

  private boolean isPosix() {
    return folder.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  /** Covers the key too, so that an intact entry under the wrong name counts as damaged. */
  private static long checksum(String key, byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(key.getBytes(StandardCharsets.UTF_8));
    crc.update(bytes, 0, length);
    return crc.getValue();
  }
}

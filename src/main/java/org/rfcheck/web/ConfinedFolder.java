package org.rfcheck.web;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rfcheck.output.Output;
import org.rfcheck.pack.Sha256;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Decoding;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.InputLimits;

/**
 * A folder whose text files the page may read and write. Nothing outside it is reached, by {@code
 * ..} or by a link.
 */
final class ConfinedFolder {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final Path root;

  /** The version is empty if there is no such file. */
  record Stored(String text, String version) {}

  ConfinedFolder(Path folder) throws IOException {
    this.root = folder.toRealPath();
  }

  Path root() {
    return root;
  }

  /**
   * The file need not exist. Hidden files are out of bounds too, as the commands do not read them.
   */
  Path resolve(String relative) throws IOException {
    Path file = root;
    for (String step : relative.split("/", -1)) {
      if (step.isBlank()
          || step.startsWith(".")
          || step.chars().anyMatch(c -> c < ' ' || "\\:".indexOf(c) >= 0)) {
        throw new Refused(
            403,
            Excerpt.quoted(relative)
                + " is not a name inside the folder; use a plain one, such as sensor.yaml");
      }
      file = file.resolve(step);
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !holds(file)) {
        throw new Refused(
            403, Excerpt.quoted(relative) + " is a link that leads out of the folder");
      }
    }
    return file;
  }

  /** Whether something that exists lies inside, wherever its links lead. */
  boolean holds(Path path) throws IOException {
    return Files.exists(path) && path.toRealPath().startsWith(root);
  }

  Stored read(String relative) throws IOException {
    byte[] bytes = bytes(relative);
    return bytes == null
        ? new Stored("", "")
        : new Stored(Decoding.decode(bytes, relative), version(bytes));
  }

  String version(String relative) throws IOException {
    byte[] bytes = bytes(relative);
    return bytes == null ? "" : version(bytes);
  }

  /**
   * Writes all the files, or none if any is no longer the version that its edit began from. Returns
   * the current version of each such file.
   */
  synchronized Map<String, String> write(Map<String, String> texts, Map<String, String> versions)
      throws IOException {
    Map<String, String> changed = new TreeMap<>();
    for (String relative : texts.keySet()) {
      String now = version(relative);
      if (!now.equals(versions.getOrDefault(relative, ""))) {
        changed.put(relative, now);
      }
    }
    List<Output> drafts = new ArrayList<>();
    try {
      for (String relative : changed.isEmpty() ? texts.keySet() : Set.<String>of()) {
        byte[] encoded = encoded(Objects.requireNonNull(texts.get(relative)), bytes(relative));
        drafts.add(Output.to(resolve(relative)));
        drafts.get(drafts.size() - 1).write(encoded);
      }
      for (Output draft : drafts) {
        draft.finish();
      }
    } finally {
      for (Output draft : drafts) {
        draft.close();
      }
    }
    return changed;
  }

  /**
   * The text's bytes, with the line ends, the byte order mark and the Unicode encoding that the
   * file has. Any other encoding becomes UTF-8.
   */
  private static byte[] encoded(String text, byte @Nullable [] before) {
    Charset charset =
        before == null
            ? StandardCharsets.UTF_8
            : Decoding.wideCharset(before).orElse(StandardCharsets.UTF_8);
    String old = before == null ? "" : new String(before, charset);
    return ((old.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "")
            + (old.contains("\r\n") ? text.replace("\n", "\r\n") : text))
        .getBytes(charset);
  }

  private byte @Nullable [] bytes(String relative) throws IOException {
    Path file = resolve(relative);
    if (!Files.exists(file)) {
      return null;
    }
    if (!Files.isRegularFile(file)
        || Files.size(file) > (long) InputLimits.DEVICE_MEGABYTES << 20) {
      throw new BadInputException(
          relative,
          0,
          "it is no ordinary file of up to "
              + InputLimits.DEVICE_MEGABYTES
              + " MB; use the commands on it");
    }
    return Files.readAllBytes(file);
  }

  static String version(byte[] bytes) {
    return Sha256.of(List.of(new String(bytes, StandardCharsets.ISO_8859_1)));
  }
}

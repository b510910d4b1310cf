package org.rfcheck.web;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rfcheck.text.InputLimits;

/** Files that were sent, in a temporary folder that only this user can open. */
final class Uploads implements AutoCloseable {
  private static final int MOST_KEPT = 8;
  private static final Pattern DOCUMENTS = Pattern.compile("(?is).*\\.(pdf|docx|xlsx)");

  private final Path folder = Files.createTempDirectory("rfcheck-");
  private final Map<String, Upload> kept = new LinkedHashMap<>();

  /** Its name is as its sender gave it, without any folder. */
  record Upload(String id, String name, Path file) implements AutoCloseable {
    @Override
    public void close() throws IOException {
      Files.deleteIfExists(file);
      Files.deleteIfExists(file.resolveSibling(".").normalize());
    }
  }

  Uploads() throws IOException {}

  /** The name's ending tells how the file is read, and which limit it has. */
  Upload receive(Request request, String given) throws IOException {
    String name = given.replaceFirst("(?s).*[/\\\\]", "");
    String safe = name.replaceAll("[^\\w .()+-]", "_").replaceFirst("^[ .]*", "");
    if (safe.isEmpty() || name.length() > InputLimits.NAME_LENGTH) {
      throw new Refused(400, "the file needs a name that tells its type, as in ?name=device.yaml");
    }
    Path place = Files.createTempDirectory(folder, "");
    Upload upload = new Upload(String.valueOf(place.getFileName()), name, place.resolve(safe));
    int megabytes =
        DOCUMENTS.matcher(name).matches()
            ? InputLimits.DOCUMENT_MEGABYTES
            : name.toLowerCase(Locale.ROOT).endsWith(".xls")
                ? InputLimits.OFFICE_MEGABYTES
                : InputLimits.DEVICE_MEGABYTES;
    try (OutputStream out = Files.newOutputStream(upload.file())) {
      request.copyBody(out, megabytes);
    } catch (IOException | RuntimeException e) {
      upload.close();
      throw e;
    }
    return upload;
  }

  /** Keeps a report, so that it can be read again with other options. */
  synchronized void keep(Upload upload) throws IOException {
    kept.put(upload.id(), upload);
    if (kept.size() > MOST_KEPT) {
      Upload oldest = kept.values().iterator().next();
      kept.remove(oldest.id());
      oldest.close();
    }
  }

  synchronized Upload find(String id) {
    return Optional.ofNullable(kept.get(id))
        .orElseThrow(() -> new Refused(404, "that report is no longer held; drop it here again"));
  }

  /** A small file of the workbench's own. */
  Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(path);
      }
    }
  }
}

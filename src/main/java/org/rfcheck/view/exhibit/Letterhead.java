package org.rfcheck.view.exhibit;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Decoding;
import org.rfcheck.text.Documents;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.InputLimits;
import org.rfcheck.text.Node;
import org.rfcheck.text.Spelling;
import org.rfcheck.text.Words;

/**
 * The lab that issues an exhibit.
 *
 * @param address its lines
 * @param signatories the titles of those who sign
 */
public record Letterhead(
    String name, List<String> address, @Nullable Logo logo, List<String> signatories) {
  public static final Letterhead NONE =
      new Letterhead("", List.of(), null, List.of("Tested by", "Prepared by", "Reviewed by"));

  private static final List<String> KEYS = List.of("name", "address", "logo", "signatories");
  private static final int MOST_BYTES = 64 << 10;
  private static final int MOST_LINES = 6;

  /**
   * Reads its file.
   *
   * @param within if not null, a folder that the logo has to be inside
   */
  public static Letterhead read(Path path, @Nullable Path within) {
    return of(text(path), path, within);
  }

  /** Reads a letterhead from the text of its file, which need not be saved yet. */
  public static Letterhead of(String text, Path path, @Nullable Path within) {
    String file = path.toString();
    Map<String, Node.Entry> keys = keys(text, file);
    List<String> name = lines(keys.get("name"), file);
    if (name.isEmpty()) {
      throw new BadInputException(
          file, 1, "the lab's name is missing; add a line such as 'name: Example Test Lab'");
    }
    Node.Entry logo = keys.get("logo");
    return new Letterhead(
        String.join(" ", name),
        lines(keys.get("address"), file),
        logo == null ? null : logo(logo, path, within),
        keys.containsKey("signatories") ? lines(keys.get("signatories"), file) : NONE.signatories);
  }

  private static String text(Path path) {
    String file = path.toString();
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new BadInputException(
            file,
            0,
            "is too large for a letterhead, which is a few lines of YAML; a picture goes under its key logo");
      }
      return Decoding.decode(bytes, file);
    } catch (IOException e) {
      throw new BadInputException(
          file,
          0,
          "the letterhead cannot be read; check its name, and that it is a file that you may open");
    }
  }

  private static Map<String, Node.Entry> keys(String text, String file) {
    List<Node> documents = Documents.yaml(text, file);
    if (documents.size() != 1 || !(documents.get(0) instanceof Node.Mapping mapping)) {
      throw new BadInputException(
          file,
          1,
          "this is not a letterhead; write lines such as 'name: Example Test Lab', with the keys "
              + Words.list(KEYS));
    }
    Map<String, Node.Entry> keys = new HashMap<>();
    for (Node.Entry entry : mapping.entries()) {
      String key = entry.key().toLowerCase(Locale.ROOT);
      if (!KEYS.contains(key)) {
        throw new BadInputException(
            file,
            entry.line(),
            "unknown key "
                + Excerpt.quoted(entry.key())
                + "; "
                + Spelling.suggestion(entry.key(), KEYS));
      }
      if (keys.put(key, entry) != null) {
        throw new BadInputException(file, entry.line(), key + " is given twice; keep one");
      }
    }
    return keys;
  }

  /** A list, or text of one line or several. */
  private static List<String> lines(Node.@Nullable Entry entry, String file) {
    if (entry == null) {
      return List.of();
    }
    List<String> lines = new ArrayList<>();
    for (Node item :
        entry.value() instanceof Node.Sequence list ? list.items() : List.of(entry.value())) {
      if (!(item instanceof Node.Scalar scalar)) {
        throw new BadInputException(
            file,
            item.line(),
            entry.key()
                + " takes plain text, or a list of it; put text that has a colon in quotes");
      }
      scalar.text().lines().map(String::strip).filter(line -> !line.isEmpty()).forEach(lines::add);
    }
    if (lines.size() > MOST_LINES
        || lines.stream().anyMatch(line -> line.length() > InputLimits.NAME_LENGTH)) {
      throw new BadInputException(
          file,
          entry.line(),
          entry.key()
              + " takes at most "
              + MOST_LINES
              + " lines of "
              + InputLimits.NAME_LENGTH
              + " characters; shorten it");
    }
    return List.copyOf(lines);
  }

  private static Logo logo(Node.Entry entry, Path letterhead, @Nullable Path within) {
    String file = letterhead.toString();
    String name = String.join(" ", lines(entry, file));
    try {
      Path picture = letterhead.resolveSibling(name.replace('\\', '/')).toRealPath();
      if (name.isEmpty()
          || !Files.isRegularFile(picture)
          || (within != null && !picture.startsWith(within))) {
        throw new NoSuchFileException(name);
      }
      try (InputStream in = Files.newInputStream(picture)) {
        return Logo.of(
            in.readNBytes((Logo.MOST_MEGABYTES << 20) + 1),
            why ->
                new BadInputException(
                    file, entry.line(), "logo: " + Excerpt.quoted(name) + " " + why));
      }
    } catch (IOException | InvalidPathException e) {
      throw new BadInputException(
          file,
          entry.line(),
          "logo: "
              + Excerpt.quoted(name)
              + " cannot be read; name a PNG or JPEG file beside the letterhead");
    }
  }
}

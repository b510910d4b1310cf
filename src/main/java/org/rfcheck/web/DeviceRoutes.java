package org.rfcheck.web;

import static org.rfcheck.result.RecordTree.map;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rfcheck.input.DeviceFiles;
import org.rfcheck.output.Output;
import org.rfcheck.pack.BuiltIn;
import org.rfcheck.pack.Manifest;
import org.rfcheck.text.Excerpt;
import org.rfcheck.view.exhibit.Letterhead;
import org.rfcheck.web.edit.DeviceText;
import org.rfcheck.web.work.JsonFields;
import org.rfcheck.web.work.Reply;

/** Lists, opens and saves the folder's device files. */
final class DeviceRoutes {
  private static final Pattern DEVICE_FILE = Pattern.compile("(?is).*\\.(ya?ml|json|jsonl|ndjson)");
  private static final int MOST_FILES = 2_000;
  private static final int MOST_LEVELS = 12;

  private final ConfinedFolder folder;
  private final RulesInUse rules;

  DeviceRoutes(ConfinedFolder folder, RulesInUse rules) {
    this.folder = folder;
    this.rules = rules;
  }

  Reply list() throws IOException {
    List<Path> files = files();
    List<Map<String, Object>> examples = new ArrayList<>();
    try (Stream<Path> all = Files.list(BuiltIn.folder("examples"))) {
      for (Path file : all.filter(DeviceRoutes::isDeviceFile).sorted().toList()) {
        // A copy is the user's own product, so the example's `expect` block is dropped.
        String text =
            Files.readString(file).replace("\r\n", "\n").replaceFirst("(?s)\n+expect:.*", "\n");
        examples.add(map("file", String.valueOf(file.getFileName()), "text", text));
      }
    }
    return Reply.json(
        map(
            "folder",
            folder.root().toString(),
            "examples",
            examples,
            "more",
            files.size() > MOST_FILES,
            "files",
            files.stream()
                .limit(MOST_FILES)
                .map(file -> folder.root().relativize(file).toString().replace('\\', '/'))
                .toList()));
  }

  /**
   * The device files, without hidden files, rules, fixtures, and links that lead out of the folder.
   */
  List<Path> files() throws IOException {
    List<Path> found = new ArrayList<>();
    gather(folder.root(), 0, found);
    return found;
  }

  private void gather(Path directory, int level, List<Path> found) throws IOException {
    List<Path> entries;
    try (Stream<Path> all = Files.list(directory)) {
      entries =
          all.filter(path -> !String.valueOf(path.getFileName()).startsWith(".")).sorted().toList();
    }
    for (Path entry : entries) {
      if (found.size() > MOST_FILES) {
        return;
      }
      if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
          && level < MOST_LEVELS
          && Files.isReadable(entry)
          && !holdsRules(entry)) {
        gather(entry, level + 1, found);
      } else if (isDeviceFile(entry)
          && Files.isRegularFile(entry)
          && folder.holds(entry)
          && !DeviceFiles.isLetterhead(entry)) {
        found.add(entry);
      }
    }
  }

  private boolean holdsRules(Path directory) {
    return Files.exists(directory.resolve(DeviceFiles.NO_DEVICES))
        || Files.exists(directory.resolve(Manifest.FILE))
        || rules.fixtures().equals(Optional.of(directory));
  }

  private static boolean isDeviceFile(Path file) {
    return DEVICE_FILE.matcher(String.valueOf(file.getFileName())).matches();
  }

  /** Where the folder's letterhead is; empty if it has none. */
  String letterhead() throws IOException {
    Path file = folder.resolve(DeviceFiles.LETTERHEAD);
    return DeviceFiles.isLetterhead(file) ? file.toString() : "";
  }

  /** The logo's file is named by a hash of its content, so that no other picture is replaced. */
  Reply addLogo(byte[] png) throws IOException {
    String name = "logo-" + ConfinedFolder.version(png).substring(0, 8) + ".png";
    try (Output out = Output.to(folder.resolve(name))) {
      out.write(png);
      out.finish();
    }
    return Reply.json(map("name", name));
  }

  Reply open(JsonFields body) throws IOException {
    ConfinedFolder.Stored stored = folder.read(name(body));
    if (stored.version().isEmpty()) {
      throw new Refused(404, body.text("path") + " is not in the folder any more");
    }
    return Reply.json(map("text", stored.text(), "version", stored.version()));
  }

  /** The devices in a text. */
  static Reply parse(JsonFields body) {
    return Reply.json(
        map("devices", new DeviceText(body.text("path"), body.text("text")).devices()));
  }

  /** The text that saving would write. */
  static Reply preview(JsonFields body) {
    return Reply.json(map("text", edited(body)));
  }

  Reply save(JsonFields body) throws IOException {
    String name = name(body);
    String text = edited(body);
    if (name.equals(DeviceFiles.LETTERHEAD)) {
      Letterhead.of(text, folder.resolve(name), folder.root());
    }
    Map<String, String> changed =
        folder.write(Map.of(name, text), Map.of(name, body.text("version")));
    return changed.isEmpty()
        ? Reply.json(map("text", text, "version", folder.version(name)))
        : Reply.json(409, map("changed", changed));
  }

  private static String edited(JsonFields body) {
    DeviceText text = new DeviceText(body.text("path"), body.text("text"));
    return body.has("model")
        ? text.with(body.number("index"), body.tree("model")).text()
        : text.text();
  }

  /** A pack's manifest is YAML too, but may be edited only through the routes for rules. */
  private static String name(JsonFields body) {
    String name = body.text("path");
    if (!DEVICE_FILE.matcher(name).matches()
        || ("/" + name).toLowerCase(Locale.ROOT).endsWith("/" + Manifest.FILE)) {
      throw new Refused(
          400, Excerpt.quoted(name) + " is no name for a device file; use one such as sensor.yaml");
    }
    return name;
  }
}

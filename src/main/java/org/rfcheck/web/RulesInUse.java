package org.rfcheck.web;

import static org.rfcheck.result.RecordTree.map;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.input.DeviceFiles;
import org.rfcheck.output.FolderExport;
import org.rfcheck.pack.BuiltIn;
import org.rfcheck.pack.RulesFolder;

/**
 * Which rules the workbench runs. They are code, so those in the folder are used only once the user
 * has asked.
 */
final class RulesInUse {
  /** Where the copy goes, inside the folder of devices. */
  static final String COPY = "own-rules";

  private final ConfinedFolder devices;
  private final @Nullable Path shipped;
  private volatile @Nullable ConfinedFolder own;

  /**
   * Starts with the rules that the user named, if any.
   *
   * @param shipped the built-in packs, where they lie beside the launcher and not in the jar
   */
  RulesInUse(ConfinedFolder devices, @Nullable Path named, @Nullable Path shipped)
      throws IOException {
    this.devices = devices;
    this.shipped = shipped;
    this.own =
        named == null ? null : new ConfinedFolder(RulesFolder.at(named).location().orElseThrow());
  }

  /** The folder that may be edited; none while the built-in packs are in use. */
  Optional<ConfinedFolder> own() {
    return Optional.ofNullable(own);
  }

  RulesFolder folder() {
    return location().map(RulesFolder::at).orElseGet(RulesFolder::builtIn);
  }

  private Optional<Path> location() {
    return own().map(ConfinedFolder::root).or(() -> Optional.ofNullable(shipped));
  }

  /** A job for a worker, from alternating keys and values. */
  Map<String, Object> job(String name, Object... pairs) {
    Map<String, Object> job = map("job", name, "rules", location().map(Path::toString).orElse(""));
    job.putAll(map(pairs));
    return job;
  }

  /** The fixtures beside the user's rules, if there are any. */
  Optional<Path> fixtures() {
    return own()
        .map(confined -> confined.root().resolveSibling("fixtures"))
        .filter(path -> Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS));
  }

  boolean hasCopy() {
    return Files.isDirectory(devices.root().resolve(COPY).resolve("rules"));
  }

  /**
   * Copies the built-in packs and their fixtures into the folder, unless a copy is there, and uses
   * the copy.
   */
  synchronized void useCopy(boolean mayExist) throws IOException {
    Path copy = devices.resolve(COPY);
    if (!mayExist || !hasCopy()) {
      FolderExport.copyInto(
          copy,
          List.of(shipped == null ? BuiltIn.folder("rules") : shipped, BuiltIn.folder("fixtures")));
      Path mark = copy.resolve(DeviceFiles.NO_DEVICES);
      Files.deleteIfExists(mark);
      Files.writeString(
          mark,
          "This folder holds rules, so `rfcheck check` on the folder above passes over it.\n",
          StandardOpenOption.CREATE_NEW);
    }
    try (Stream<Path> all = Files.walk(copy.toRealPath())) {
      if (all.anyMatch(Files::isSymbolicLink)) {
        throw new Refused(403, COPY + " holds a link, which may lead out of the folder; remove it");
      }
    }
    own = new ConfinedFolder(copy.resolve("rules"));
  }
}

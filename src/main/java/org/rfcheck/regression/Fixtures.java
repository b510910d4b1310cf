package org.rfcheck.regression;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.rfcheck.input.DeviceEntry;
import org.rfcheck.input.DeviceFiles;
import org.rfcheck.input.PendingDevice;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Problem;

/**
 * The fixtures in some files and folders.
 *
 * @param problems the mistakes in the files that could not be read
 * @param withoutExpect the devices that expect nothing, and so test nothing
 */
public record Fixtures(List<Fixture> all, List<Problem> problems, List<DeviceEntry> withoutExpect) {
  /**
   * Reads the fixtures in some files and folders. An {@code expect} may name any of the packs
   * given.
   */
  public static Fixtures read(List<Path> paths, List<String> packs) {
    Fixtures fixtures = new Fixtures(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    try (Stream<PendingDevice> devices = DeviceFiles.open(paths)) {
      devices.forEach(pending -> fixtures.add(pending, packs));
    }
    return fixtures;
  }

  private void add(PendingDevice pending, List<String> packs) {
    try {
      DeviceEntry entry = pending.read();
      if (!all.addAll(ExpectReader.read(entry, packs))) {
        withoutExpect.add(entry);
      }
    } catch (BadInputException e) {
      // An empty folder is not reported as bad input, since a run with no fixtures fails anyway.
      if (!Files.isDirectory(Path.of(pending.file()))) {
        problems.addAll(e.problems());
      }
    }
  }

  /** Only the fixtures that use one of these packs; all fixtures if no pack is named. */
  public Fixtures forPacks(List<String> packs) {
    return new Fixtures(
        all.stream()
            .filter(fixture -> packs.isEmpty() || !Collections.disjoint(packs, fixture.packs()))
            .toList(),
        problems,
        withoutExpect);
  }
}

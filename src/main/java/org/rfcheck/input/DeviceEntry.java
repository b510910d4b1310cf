package org.rfcheck.input;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.Device;
import org.rfcheck.text.Node;

/**
 * A device and where it came from.
 *
 * @param line where the device begins in its file
 * @param expect a fixture's expectations, unread
 * @param claims an exhibit's printed figures, unread
 * @param notes how the file was read and what was assumed, for the user to see
 * @param yaml a table as a device file; null if the device came from one
 */
public record DeviceEntry(
    Device device,
    String file,
    int line,
    @Nullable Node expect,
    @Nullable Node claims,
    List<String> notes,
    @Nullable String yaml) {
  /** Its notes, each after the name of its file. */
  public List<String> messages() {
    return notes.stream().map(note -> file + ": " + note).toList();
  }

  DeviceEntry noting(String note) {
    return with(Stream.concat(notes.stream(), Stream.of(note)).toList(), yaml);
  }

  DeviceEntry with(List<String> otherNotes, @Nullable String otherYaml) {
    return new DeviceEntry(device, file, line, expect, claims, otherNotes, otherYaml);
  }
}

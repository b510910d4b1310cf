package org.rfcheck.input;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.Device;
import org.rfcheck.input.report.Report;
import org.rfcheck.text.Node;

/**
 * A device and where it came from.
 *
 * @param line where the device begins in its file
 * @param expect a fixture's expectations, unread
 * @param claims an exhibit's printed figures, unread
 * @param notes how the file was read and what was assumed, for the user to see
 * @param report the table or report that the device was read from, if it was
 */
public record DeviceEntry(
    Device device,
    String file,
    int line,
    @Nullable Node expect,
    @Nullable Node claims,
    List<String> notes,
    @Nullable Report report) {
  /** Its notes, each after the name of its file. */
  public List<String> messages() {
    return notes.stream().map(note -> file + ": " + note).toList();
  }

  DeviceEntry noting(String note) {
    return new DeviceEntry(
        device,
        file,
        line,
        expect,
        claims,
        Stream.concat(notes.stream(), Stream.of(note)).toList(),
        report);
  }

  /** The pack that a report was read under. */
  public Optional<String> pack() {
    return Optional.ofNullable(report).map(Report::pack);
  }
}

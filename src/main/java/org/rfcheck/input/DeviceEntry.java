package org.rfcheck.input;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.Device;
import org.rfcheck.engine.Packs;
import org.rfcheck.reader.Report;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.Message;
import org.rfcheck.text.Node;
import org.rfcheck.text.Spelling;

/**
 * A device and where it came from.
 *
 * @param line where the device begins in its file
 * @param markets the packs to use if the user names none, each with its line
 * @param expect a fixture's expectations, not yet validated
 * @param claims an exhibit's printed figures, not yet validated
 * @param notes how the file was read and what was assumed, for the user to see
 * @param report the table or report that the device was read from, if it was
 */
public record DeviceEntry(
    Device device,
    String file,
    int line,
    List<Node.Scalar> markets,
    @Nullable Node expect,
    @Nullable Node claims,
    List<Message> notes,
    @Nullable Report report) {
  /** Its notes, each after the name of its file. */
  public List<Message> messages() {
    return notes.stream().map(note -> Message.of(file + ": ").and(note)).toList();
  }

  DeviceEntry withNote(Message note) {
    return new DeviceEntry(
        device,
        file,
        line,
        markets,
        expect,
        claims,
        Stream.concat(notes.stream(), Stream.of(note)).toList(),
        report);
  }

  /**
   * The packs for a user who names none: its markets, or the one that a report was read under. None
   * if it does not say.
   */
  public List<String> packs(Packs available) {
    List<String> known =
        Stream.concat(available.folder().packIds().stream(), Stream.of(Packs.ALL)).toList();
    return report != null
        ? report.packs().stream().map(id -> pack(new Node.Scalar(id, 0), known)).toList()
        : available.expand(markets.stream().map(market -> pack(market, known)).toList());
  }

  private String pack(Node.Scalar market, List<String> known) {
    return known.stream()
        .filter(market.text()::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    file,
                    market.line(),
                    "markets: there is no pack "
                        + Excerpt.quoted(market.text())
                        + "; "
                        + Spelling.suggestion(market.text(), known)));
  }
}

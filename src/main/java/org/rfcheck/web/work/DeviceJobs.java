package org.rfcheck.web.work;

import static org.rfcheck.result.RecordTree.map;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rfcheck.RfCheck;
import org.rfcheck.device.Device;
import org.rfcheck.document.format.StandardFonts;
import org.rfcheck.engine.CompiledPack;
import org.rfcheck.engine.Packs;
import org.rfcheck.input.DeviceEntry;
import org.rfcheck.result.CheckRecord;
import org.rfcheck.text.BadInputException;
import org.rfcheck.view.exhibit.AtAGlance;
import org.rfcheck.view.exhibit.Exhibit;
import org.rfcheck.view.exhibit.Letterhead;
import org.rfcheck.view.exhibit.Stationery;

/** Checks, explains and writes out the device that is open on the page. */
final class DeviceJobs {
  private final Packs packs;
  private final JsonFields job;
  private final Form form;

  DeviceJobs(Packs packs, JsonFields job) {
    this.packs = packs;
    this.job = job;
    this.form = new Form(job.tree("model"));
  }

  /**
   * A device with mistakes is the usual state while someone types, so that is an answer like any
   * other.
   */
  Reply check() {
    try {
      DeviceEntry entry = form.read();
      return Reply.json(
          map(
              "unsettled",
              form.unsettled(),
              "problems",
              List.of(),
              "markets",
              checker(entry).check(entry.device()).assessments().stream()
                  .map(assessment -> new AtAGlance(entry.device(), assessment).summary())
                  .toList()));
    } catch (BadInputException e) {
      return Reply.json(
          map(
              "unsettled",
              form.unsettled(),
              "problems",
              e.problems().stream().map(form::placed).toList(),
              "markets",
              List.of()));
    }
  }

  Reply why() {
    Device device = form.read().device();
    CompiledPack pack = packs.get(job.text("pack"));
    return Reply.json(
        map(
            "steps",
            new AtAGlance(device, pack.assess(device))
                .why(job.text("subject"), job.text("check"), pack.pack())));
  }

  Reply download() throws IOException {
    DeviceEntry entry = form.read();
    RfCheck checker = checker(entry);
    CheckRecord record = checker.check(entry.device());
    if (!List.of("pdf", "docx", "html").contains(job.text("format"))) {
      return Reply.text(Reply.JSON, RfCheck.toJson(record) + "\n");
    }
    Exhibit exhibit = checker.exhibit(record, stationery());
    return switch (job.text("format")) {
      case "pdf" -> pdf(exhibit);
      case "docx" ->
          new Reply(
              200,
              "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
              exhibit.docx());
      default -> Reply.text(Reply.HTML, exhibit.html());
    };
  }

  private Stationery stationery() {
    Path file = Path.of(job.text("letterhead"));
    return new Stationery(
        job.text("letterhead").isEmpty()
            ? Letterhead.NONE
            : Letterhead.read(file, file.getParent()),
        job.text("paper").equals(Stationery.Paper.LETTER.toString())
            ? Stationery.Paper.LETTER
            : Stationery.Paper.A4);
  }

  private static Reply pdf(Exhibit exhibit) throws IOException {
    StandardFonts.skipSystemScan();
    List<String> warnings = new ArrayList<>();
    byte[] pdf = exhibit.pdf(Exhibit.fontFolders(System.getenv("RFCHECK_FONTS")), warnings::add);
    // The body is the file, so a warning goes in a parameter of the content type.
    return new Reply(
        200,
        "application/pdf"
            + (warnings.isEmpty()
                ? ""
                : "; warning="
                    + URLEncoder.encode(String.join(" ", warnings), StandardCharsets.UTF_8)),
        pdf);
  }

  private RfCheck checker(DeviceEntry entry) {
    return RfCheck.of(packs, entry.packs(packs));
  }
}

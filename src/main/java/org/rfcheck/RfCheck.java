package org.rfcheck;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.audit.Audit;
import org.rfcheck.engine.CompiledPack;
import org.rfcheck.engine.Packs;
import org.rfcheck.input.DeviceEntry;
import org.rfcheck.input.DeviceFiles;
import org.rfcheck.input.PendingDevice;
import org.rfcheck.pack.Build;
import org.rfcheck.pack.RulesFolder;
import org.rfcheck.reader.Laws;
import org.rfcheck.reader.OwnExhibit;
import org.rfcheck.result.CheckRecord;
import org.rfcheck.result.RecordTree;
import org.rfcheck.view.Json;
import org.rfcheck.view.exhibit.Exhibit;
import org.rfcheck.view.exhibit.Proofreading;
import org.rfcheck.view.exhibit.Stationery;

/**
 * Checks devices against one or more packs. Loading takes a while and checking does not, so keep
 * one and share it between threads.
 *
 * <p>A mistake in a device file or a pack's id is a {@link BadInputException}; a pack that does not
 * load, or a rule that goes wrong, is a {@link BrokenRulesException}.
 */
public final class RfCheck {
  private final List<CompiledPack> packs;

  private final Packs available;
  private final boolean named;

  private RfCheck(Packs available, List<String> ids) {
    this.available = available;
    this.named = !ids.isEmpty();
    this.packs =
        available.expand(ids.isEmpty() ? List.of(Packs.DEFAULT) : ids).stream()
            .map(available::get)
            .toList();
  }

  /** Loads built-in packs by id. No id means {@code fcc}; {@code all} means every jurisdiction. */
  public static RfCheck load(String... packs) {
    return new RfCheck(new Packs(RulesFolder.builtIn()), List.of(packs));
  }

  /** Loads packs from a rules folder. Rules are code, and run with this program's rights. */
  public static RfCheck load(Path rules, String... packs) {
    return new RfCheck(new Packs(RulesFolder.at(rules)), List.of(packs));
  }

  /** A checker that reuses packs which may be loaded already. Not part of the API. */
  public static RfCheck of(Packs available, List<String> packs) {
    return new RfCheck(available, packs);
  }

  /**
   * Chooses the pack under which a table or report is read for this checker. Not part of the API.
   */
  public Laws laws() {
    return new Laws(
        () -> available,
        named ? packs.stream().map(pack -> pack.pack().info().id()).toList() : List.of());
  }

  /**
   * This checker or, if no pack was named, one for a device's markets or for the rules that a
   * report cites. Not part of the API.
   */
  public RfCheck suiting(DeviceEntry entry) {
    List<String> own = named ? List.of() : entry.packs(available);
    return own.isEmpty() ? this : new RfCheck(available, own);
  }

  /** The devices in a file, or in all the device files under a folder. */
  public static List<org.rfcheck.device.Device> read(Path fileOrFolder) {
    try (Stream<PendingDevice> devices = DeviceFiles.open(List.of(fileOrFolder))) {
      return devices.map(pending -> pending.read().device()).toList();
    }
  }

  public CheckRecord check(org.rfcheck.device.Device device) {
    return new CheckRecord(
        Build.version(), device, packs.stream().map(pack -> pack.assess(device)).toList());
  }

  /** The record as {@code rfcheck check --format json} prints it. */
  public static String toJson(CheckRecord record) {
    return Json.pretty(RecordTree.of(record));
  }

  /** The exhibit for a record that this checker made, as one HTML file with the trace. */
  public String toHtml(CheckRecord record) {
    return exhibit(record, Stationery.PLAIN).html();
  }

  /** The exhibit as a Word document. */
  public byte[] toDocx(CheckRecord record) {
    return exhibit(record, Stationery.PLAIN).docx();
  }

  /** The exhibit with a lab's letterhead and paper size. Not part of the API. */
  public Exhibit exhibit(CheckRecord record, Stationery stationery) {
    return new Exhibit(record, packs, stationery);
  }

  /**
   * Works out a document's figures again, under the pack that the user named, if any. Not part of
   * the API.
   */
  public static Audit audit(DeviceEntry entry, @Nullable String pack, Packs packs) {
    if (!(entry.report() instanceof OwnExhibit own)) {
      return Audit.of(entry, Audit.packOf(entry, pack, packs), packs);
    }
    RfCheck checker =
        new RfCheck(
            packs, pack == null || own.packs().contains(pack) ? entry.packs(packs) : List.of(pack));
    return Proofreading.of(
        own.document(), checker.exhibit(checker.check(own.device()), Stationery.PLAIN));
  }

  /**
   * The exhibit as a PDF.
   *
   * @param fontFolders where to look for characters that the built-in font lacks; if empty, in the
   *     system's font folders
   * @param warnings is told of characters that could not be printed
   */
  public byte[] toPdf(CheckRecord record, List<Path> fontFolders, Consumer<String> warnings) {
    return exhibit(record, Stationery.PLAIN).pdf(fontFolders, warnings);
  }
}

package org.rfcheck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.input.DeviceFiles;
import org.rfcheck.input.PendingDevice;
import org.rfcheck.input.table.TableSettings;
import picocli.CommandLine.Option;

/** The options of every command that reads a lab's table. */
final class TableOptions {
  @Option(names = "--sheet", paramLabel = "NAME", description = "Tables: the workbook's sheet.")
  @Nullable String sheet;

  @Option(
      names = "--column",
      paramLabel = "HEADER=KEY",
      description =
          "Tables: what a column holds, as in \"Pout=power\" or \"Notes=ignore\". Repeat it for several.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--distance",
      paramLabel = "DISTANCE",
      description = "Tables: the distance to the nearest person, where the table has none.")
  @Nullable String distance;

  @Option(
      names = "--exposure",
      paramLabel = "CLASS",
      description = "Tables: general or occupational, where the table does not say.")
  @Nullable String exposure;

  @Option(
      names = "--one-at-a-time",
      description = "Tables: the radios are alternatives, and never send together.")
  boolean oneAtATime;

  /** The devices in device files, tables and folders of either; close the stream afterwards. */
  Stream<PendingDevice> open(List<Path> inputs) {
    return DeviceFiles.open(inputs, settings());
  }

  TableSettings settings() {
    return new TableSettings(sheet, columns, distance, exposure, oneAtATime);
  }
}

package org.rfcheck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.input.DeviceFiles;
import org.rfcheck.input.PendingDevice;
import org.rfcheck.reader.Laws;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.row.TableSettings;
import org.rfcheck.text.BadInputException;
import picocli.CommandLine.Option;

/** The options of every command that reads a lab's table or report. */
final class TableOptions {
  @Option(names = "--sheet", paramLabel = "NAME", description = "Reports: the workbook's sheet.")
  @Nullable String sheet;

  @Option(
      names = "--column",
      paramLabel = "HEADER=KEY",
      description =
          "Reports: what a column holds, as in \"Pout=power\" or \"Notes=ignore\". Repeat it for several.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--distance",
      paramLabel = "DISTANCE",
      description = "Reports: the distance to the nearest person, where the table has none.")
  @Nullable String distance;

  @Option(
      names = "--frequency",
      paramLabel = "FREQUENCY",
      description = "Reports: the frequency or band, where the table has none.")
  @Nullable String frequency;

  @Option(
      names = "--gain",
      paramLabel = "GAIN",
      description = "Reports: the antenna's gain, where the table has none.")
  @Nullable String gain;

  @Option(
      names = "--body-part",
      paramLabel = "PART",
      description = "Reports: head-body, extremity or implant, where the table does not say.")
  @Nullable String bodyPart;

  @Option(
      names = "--exposure",
      paramLabel = "CLASS",
      description = "Reports: general or occupational, where the table does not say.")
  @Nullable String exposure;

  @Option(
      names = "--one-at-a-time",
      description = "Reports: the radios are alternatives, and never send together.")
  boolean oneAtATime;

  @Option(
      names = "--together",
      description = "Reports: the radios send together, so their shares add up.")
  boolean together;

  /** The devices in device files, tables and folders of either; close the stream afterwards. */
  Stream<PendingDevice> open(List<Path> inputs, Laws laws) {
    return DeviceFiles.open(inputs, settings(), laws, DeviceFiles.InFolders.TABLES);
  }

  TableSettings settings() {
    if (together && oneAtATime) {
      throw new BadInputException(
          "rfcheck", 0, "--together and --one-at-a-time contradict each other; keep one");
    }
    Map<Key, @Nullable String> typed = new EnumMap<>(Key.class);
    typed.put(Key.DISTANCE, distance);
    typed.put(Key.FREQUENCY, frequency);
    typed.put(Key.GAIN, gain);
    typed.put(Key.BODY_PART, bodyPart);
    typed.put(Key.EXPOSURE, exposure);
    typed.values().removeIf(Objects::isNull);
    return new TableSettings(
        sheet,
        columns,
        typed,
        together
            ? TableSettings.Sending.TOGETHER
            : oneAtATime ? TableSettings.Sending.ONE_AT_A_TIME : TableSettings.Sending.NOT_SAID);
  }
}

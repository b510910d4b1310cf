package org.rfcheck.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.rfcheck.input.table.ImportedDevice;
import org.rfcheck.input.table.TableFile;
import org.rfcheck.input.table.TableSettings;
import org.rfcheck.text.BadInputException;

/** Finds the devices in files and folders. */
public final class DeviceFiles {
  private static final String ONLY_FOR_TABLES =
      "--sheet, --column, --distance, --exposure and --one-at-a-time apply only to tables";

  private DeviceFiles() {}

  /**
   * The devices in order, read from disk as the stream is consumed; close it afterwards. A file
   * that cannot be used becomes a device whose {@code read} throws. A file that is named outright
   * and has no known extension is taken for YAML. A table is read only if it is named outright.
   */
  public static Stream<PendingDevice> open(List<Path> filesOrFolders) {
    return walk(filesOrFolders, TableSettings.NONE, false);
  }

  /** The same, with the tables in folders too, and what the user says about tables. */
  public static Stream<PendingDevice> open(List<Path> filesOrFolders, TableSettings settings) {
    if (settings.equals(TableSettings.NONE)) {
      return walk(filesOrFolders, settings, true);
    }
    settings.validate();
    if (filesOrFolders.stream().noneMatch(DeviceFiles::holdsTable)) {
      throw new BadInputException(
          filesOrFolders.get(0).toString(),
          0,
          ONLY_FOR_TABLES + "; leave them out, and edit the device file");
    }
    return walk(filesOrFolders, settings, true);
  }

  /** The device in a table, whatever the file's extension, unless it is a device file's. */
  public static PendingDevice table(Path path, TableSettings settings) {
    String file = path.toString();
    settings.validate();
    if (DeviceSplitter.Format.of(path).isPresent() || Files.isDirectory(path)) {
      return Deferred.failure(file, 0, "is not a table; name a .csv, .tsv or .xlsx file");
    }
    return new Deferred(
        file,
        () -> {
          try {
            ImportedDevice table = TableFile.read(path, settings);
            return DeviceReader.read(table.tree(), file).with(table.notes(), table.yaml());
          } catch (IOException e) {
            throw Deferred.whyUnreadable(file, e);
          }
        });
  }

  public static boolean isReadAsYaml(Path path) {
    return !TableFile.isTable(path)
        && DeviceSplitter.Format.of(path).orElse(DeviceSplitter.Format.YAML)
            == DeviceSplitter.Format.YAML;
  }

  private static boolean holdsTable(Path path) {
    try {
      return Files.isDirectory(path)
          ? Folder.deviceFiles(path, true).stream().anyMatch(TableFile::isTable)
          : TableFile.isTable(path);
    } catch (IOException e) {
      throw Deferred.whyUnreadable(path.toString(), e);
    }
  }

  private static Stream<PendingDevice> walk(
      List<Path> paths, TableSettings settings, boolean tablesInFolders) {
    Walk walk = new Walk(List.copyOf(paths).iterator(), settings, tablesInFolders);
    return StreamSupport.stream(walk, false).onClose(walk::closeFile);
  }

  /** Not a flatMap, which reads a whole file ahead when the stream is used as an iterator. */
  private static final class Walk extends Spliterators.AbstractSpliterator<PendingDevice> {
    private final Iterator<Path> arguments;
    private final TableSettings settings;
    private final boolean tablesInFolders;
    private Iterator<Path> files = Collections.emptyIterator();
    private @Nullable DeviceSplitter open;
    private String file = "";

    Walk(Iterator<Path> arguments, TableSettings settings, boolean tablesInFolders) {
      super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL);
      this.arguments = arguments;
      this.settings = settings;
      this.tablesInFolders = tablesInFolders;
    }

    @Override
    public boolean tryAdvance(Consumer<? super PendingDevice> action) {
      PendingDevice device;
      try {
        device = next();
      } catch (IOException e) {
        closeFile();
        device = Deferred.unreadable(file, e);
      } catch (BadInputException e) {
        device = Deferred.failure(file, e);
      }
      if (device != null) {
        action.accept(device);
      }
      return device != null;
    }

    private @Nullable PendingDevice next() throws IOException {
      while (true) {
        PendingDevice device = open == null ? null : open.next();
        if (device != null) {
          return settings.equals(TableSettings.NONE)
              ? device
              : new Deferred(file, () -> device.read().noting("caution: " + ONLY_FOR_TABLES));
        }
        closeFile();
        if (files.hasNext()) {
          Path path = files.next();
          file = path.toString();
          if (TableFile.isTable(path)) {
            return table(path, settings);
          }
          DeviceSplitter.Format format =
              DeviceSplitter.Format.of(path).orElse(DeviceSplitter.Format.YAML);
          open = new DeviceSplitter(Lines.open(path), file, format);
        } else if (arguments.hasNext()) {
          list(arguments.next());
        } else {
          return null;
        }
      }
    }

    private void list(Path argument) throws IOException {
      file = argument.toString();
      files =
          (Files.isDirectory(argument)
                  ? Folder.deviceFiles(argument, tablesInFolders)
                  : List.of(argument))
              .iterator();
      if (!files.hasNext()) {
        throw new BadInputException(
            file,
            0,
            "the folder holds no device files; they end in .yaml, .yml, .json or .jsonl"
                + (tablesInFolders ? ", and tables in .csv, .tsv or .xlsx" : ""));
      }
    }

    void closeFile() {
      DeviceSplitter closing = open;
      open = null;
      if (closing != null) {
        try {
          closing.close();
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
  }
}

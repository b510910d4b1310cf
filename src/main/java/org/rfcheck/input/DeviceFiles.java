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
import org.rfcheck.reader.Laws;
import org.rfcheck.reader.Report;
import org.rfcheck.reader.ReportFile;
import org.rfcheck.reader.row.TableSettings;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Message;

/** Finds the devices in files and folders. */
public final class DeviceFiles {
  /** A subfolder with a file of this name holds rules, and is not searched for devices. */
  public static final String NO_DEVICES = ".rfcheck-rules";

  /** The name under which a folder of devices keeps its letterhead. */
  public static final String LETTERHEAD = "letterhead.yaml";

  private static final String ONLY_FOR_TABLES =
      "options such as --distance, --gain and --column apply only to tables and reports";

  /** What is read in a folder besides its device files. */
  public enum InFolders {
    NOTHING(""),
    TABLES(", and tables in .csv, .tsv or .xlsx"),
    REPORTS(", and reports in .pdf, .docx, .xlsx, .xls, .csv, .tsv or .txt");

    private final String endings;

    InFolders(String endings) {
      this.endings = endings;
    }

    private boolean lists(Path file) {
      return this != NOTHING && ReportFile.isListed(file, this == REPORTS);
    }
  }

  private DeviceFiles() {}

  /**
   * The devices in order, read from disk as the stream is consumed; close it afterwards. A file
   * that cannot be used becomes a device whose {@code read} throws. A file that is named outright
   * and has no known extension is taken for YAML. A table is read only if it is named outright.
   */
  public static Stream<PendingDevice> open(List<Path> filesOrFolders) {
    return walk(filesOrFolders, TableSettings.NONE, Laws.builtIn(), InFolders.NOTHING);
  }

  /** The same, with the tables in folders too, and what the user says about tables. */
  public static Stream<PendingDevice> open(
      List<Path> filesOrFolders, TableSettings settings, Laws laws, InFolders listed) {
    settings.validate();
    if (!settings.isEmpty()
        && filesOrFolders.stream().noneMatch(path -> holdsTable(path, listed))) {
      throw new BadInputException(
          filesOrFolders.get(0).toString(),
          0,
          ONLY_FOR_TABLES + "; leave them out, and edit the device file");
    }
    return walk(filesOrFolders, settings, laws, listed);
  }

  /** Reads a file as a table or report. A folder or a YAML or JSON file is refused. */
  public static PendingDevice table(Path path, TableSettings settings, Laws laws) {
    String file = path.toString();
    settings.validate();
    if (DeviceSplitter.Format.of(path).isPresent() || Files.isDirectory(path)) {
      return DeferredDevice.failure(
          file,
          0,
          "is not a table or a report; name a .pdf, .docx, .xlsx, .xls, .csv, .tsv or .txt file");
    }
    return new DeferredDevice(
        file,
        () -> {
          try {
            Report report =
                ReportFile.read(
                    path, settings, laws, tree -> DeviceReader.read(tree, file).device());
            return new DeviceEntry(
                report.device(), file, 0, List.of(), null, null, report.notes(), report);
          } catch (IOException e) {
            throw DeferredDevice.whyUnreadable(file, e);
          }
        });
  }

  /** Whether the file is named {@link #LETTERHEAD} and does not hold a device. */
  public static boolean isLetterhead(Path file) {
    return file.endsWith(LETTERHEAD) && !ReportFile.holdsDevice(file);
  }

  public static boolean isReadAsYaml(Path path) {
    return (!ReportFile.isReport(path) || String.valueOf(path.getFileName()).endsWith(".txt"))
        && DeviceSplitter.Format.of(path).orElse(DeviceSplitter.Format.YAML)
            == DeviceSplitter.Format.YAML;
  }

  private static boolean holdsTable(Path path, InFolders listed) {
    try {
      return Files.isDirectory(path)
          ? FolderScanner.deviceFiles(path, listed::lists).stream().anyMatch(ReportFile::isReport)
          : ReportFile.isReport(path);
    } catch (IOException e) {
      throw DeferredDevice.whyUnreadable(path.toString(), e);
    }
  }

  private static Stream<PendingDevice> walk(
      List<Path> paths, TableSettings settings, Laws laws, InFolders listed) {
    Walk walk = new Walk(List.copyOf(paths).iterator(), settings, laws, listed);
    return StreamSupport.stream(walk, false).onClose(walk::closeFile);
  }

  /** Not a flatMap, which reads a whole file ahead when the stream is used as an iterator. */
  private static final class Walk extends Spliterators.AbstractSpliterator<PendingDevice> {
    private final Iterator<Path> arguments;
    private final TableSettings settings;
    private final Laws laws;
    private final InFolders listed;
    private Iterator<Path> files = Collections.emptyIterator();
    private @Nullable DeviceSplitter open;
    private String file = "";

    Walk(Iterator<Path> arguments, TableSettings settings, Laws laws, InFolders listed) {
      super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL);
      this.arguments = arguments;
      this.settings = settings;
      this.laws = laws;
      this.listed = listed;
    }

    @Override
    public boolean tryAdvance(Consumer<? super PendingDevice> action) {
      PendingDevice device;
      try {
        device = next();
      } catch (IOException e) {
        closeFile();
        device = DeferredDevice.unreadable(file, e);
      } catch (BadInputException e) {
        device = DeferredDevice.failure(file, e);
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
          return settings.isEmpty()
              ? device
              : new DeferredDevice(
                  file, () -> device.read().withNote(Message.caution().and(ONLY_FOR_TABLES)));
        }
        closeFile();
        if (files.hasNext()) {
          Path path = files.next();
          file = path.toString();
          if (ReportFile.isReport(path)) {
            return table(path, settings, laws);
          }
          DeviceSplitter.Format format =
              DeviceSplitter.Format.of(path).orElse(DeviceSplitter.Format.YAML);
          open = new DeviceSplitter(LineReader.open(path), file, format);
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
                  ? FolderScanner.deviceFiles(argument, listed::lists)
                  : List.of(argument))
              .iterator();
      if (!files.hasNext()) {
        throw new BadInputException(
            file,
            0,
            "the folder holds no device files; they end in .yaml, .yml, .json or .jsonl"
                + listed.endings);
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

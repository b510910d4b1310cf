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
import org.rfcheck.input.table.TableSettings;
import org.rfcheck.text.BadInputException;

/** Finds the devices in files and folders. */
public final class DeviceFiles {
  private DeviceFiles() {}

  /**
   * The devices in order, read from disk as the stream is consumed; close it afterwards. A file
   * that cannot be used becomes a device whose {@code read} throws. A file that is named outright
   * and has no known extension is taken for YAML.
   */
  public static Stream<PendingDevice> open(List<Path> filesOrFolders) {
    Walk walk = new Walk(List.copyOf(filesOrFolders).iterator());
    return StreamSupport.stream(walk, false).onClose(walk::closeFile);
  }

  /** The same, with what the user says about tables. */
  public static Stream<PendingDevice> open(List<Path> filesOrFolders, TableSettings settings) {
    return open(filesOrFolders);
  }

  /** Not a flatMap, which reads a whole file ahead when the stream is used as an iterator. */
  private static final class Walk extends Spliterators.AbstractSpliterator<PendingDevice> {
    private final Iterator<Path> arguments;
    private Iterator<Path> files = Collections.emptyIterator();
    private @Nullable DeviceSplitter open;
    private String file = "";

    Walk(Iterator<Path> arguments) {
      super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL);
      this.arguments = arguments;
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
          return device;
        }
        closeFile();
        if (files.hasNext()) {
          Path path = files.next();
          file = path.toString();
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
          (Files.isDirectory(argument) ? Folder.deviceFiles(argument) : List.of(argument))
              .iterator();
      if (!files.hasNext()) {
        throw new BadInputException(
            file, 0, "the folder holds no device files; they end in .yaml, .yml, .json or .jsonl");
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

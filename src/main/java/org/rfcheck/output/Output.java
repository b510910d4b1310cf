package org.rfcheck.output;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rfcheck.text.BadInputException;

/**
 * Where a result goes: stdout, or a file that is replaced only once the result is whole. A write
 * that fails or is interrupted leaves the earlier file as it was.
 */
public final class Output implements AutoCloseable {
  private final OutputStream stream;
  private final Writer writer;
  private final @Nullable Path target;
  private final @Nullable Path draft;

  private final boolean terminal;

  private Output(
      OutputStream stream, @Nullable Path target, @Nullable Path draft, boolean terminal) {
    this.terminal = terminal;
    this.stream = stream;
    this.writer =
        new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 15);
    this.target = target;
    this.draft = draft;
  }

  /** Writes to a stream that stays open, such as stdout. */
  public static Output to(OutputStream stream, boolean terminal) {
    return new Output(stream, null, null, terminal);
  }

  public static Output to(Path file) throws IOException {
    if (Files.isDirectory(file) || !Files.isDirectory(file.toAbsolutePath().resolveSibling("."))) {
      throw new BadInputException(
          file.toString(), 0, "cannot be written; name a file in a folder that exists");
    }
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe, such as /dev/null, is written to and never replaced.
        return new Output(Files.newOutputStream(file), null, null, false);
      }
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      Path draft = target.resolveSibling(".rfcheck-" + java.util.UUID.randomUUID() + ".part");
      OutputStream stream = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
      draft.toFile().deleteOnExit();
      return new Output(stream, target, draft, false);
    } catch (FileSystemException e) {
      throw new BadInputException(
          file.toString(),
          0,
          "cannot be written ("
              + Objects.requireNonNullElse(e.getReason(), "permission denied")
              + "); choose another place");
    }
  }

  /**
   * Refuses an output file that is also an input, so that a mistyped command cannot destroy the
   * input.
   */
  public static void refuseToReplaceInput(List<Path> inputs, @Nullable Path file)
      throws IOException {
    for (Path input : inputs) {
      if (file != null
          && Files.isRegularFile(file)
          && Files.exists(input)
          && Files.isSameFile(input, file)) {
        throw new BadInputException(
            file.toString(), 0, "is an input too, and would be lost; give the output another name");
      }
    }
  }

  /** Writes a whole result at once. */
  public void writeWhole(String text) throws IOException {
    try {
      write(text);
      finish();
    } finally {
      close();
    }
  }

  public void write(String text) throws IOException {
    writer.write(text);
  }

  public Writer writer() {
    return writer;
  }

  public void write(byte[] bytes) throws IOException {
    writer.flush();
    stream.write(bytes);
  }

  /** Whether the output goes to a terminal, where a person sees it as it is written. */
  public boolean isTerminal() {
    return terminal;
  }

  public void flush() throws IOException {
    writer.flush();
  }

  /** Marks the result as complete. If it goes to a file, the draft now replaces that file. */
  public void finish() throws IOException {
    writer.flush();
    if (target != null && draft != null) {
      stream.close();
      if (Files.exists(target)
          && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Files.move(
          draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  @Override
  public void close() throws IOException {
    if (draft != null) {
      try {
        stream.close();
      } finally {
        Files.deleteIfExists(draft);
      }
    }
  }
}

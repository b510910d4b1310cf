package org.rfcheck.input;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.function.Supplier;
import org.rfcheck.text.BadInputException;

/** A pending device, and the work that reading it takes. */
record DeferredDevice(String file, Supplier<DeviceEntry> reading) implements PendingDevice {
  static PendingDevice failure(String file, int line, String message) {
    return failure(file, new BadInputException(file, line, message));
  }

  static PendingDevice failure(String file, BadInputException mistake) {
    return new DeferredDevice(
        file,
        () -> {
          throw mistake;
        });
  }

  static PendingDevice unreadable(String file, IOException cause) {
    return failure(file, whyUnreadable(file, cause));
  }

  static BadInputException whyUnreadable(String file, IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return new BadInputException(file, 0, "there is no such file or folder; check the name");
    }
    if (cause instanceof AccessDeniedException) {
      return new BadInputException(file, 0, "cannot be read; check its permissions");
    }
    if (cause instanceof CharacterCodingException) {
      return new BadInputException(
          file, 0, "the file is binary or damaged; save it again as UTF-8 text");
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return new BadInputException(
        file,
        0,
        "cannot be read" + (reason == null ? "" : " (" + reason + ")") + "; check the path");
  }

  @Override
  public DeviceEntry read() {
    return reading.get();
  }
}

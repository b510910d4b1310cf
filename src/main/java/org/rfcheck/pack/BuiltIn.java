package org.rfcheck.pack;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

/** The packs and fixtures inside the jar. */
public final class BuiltIn {
  private static final String ROOT = "org/rfcheck/builtin";

  private BuiltIn() {}

  /** The folder {@code rules} or {@code fixtures}. */
  public static Path folder(String name) {
    return LazyRoot.PATH.resolve(name);
  }

  /** Opens the jar when it is first needed, and keeps it open. */
  private static final class LazyRoot {
    static final Path PATH = find();

    private static Path find() {
      try {
        Path code = Build.location(BuiltIn.class);
        return Files.isDirectory(code)
            ? code.resolve(ROOT)
            : FileSystems.newFileSystem(code).getPath(ROOT);
      } catch (IOException e) {
        throw new IllegalStateException("the built-in packs cannot be read", e);
      }
    }
  }
}

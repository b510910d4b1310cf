package org.rfcheck.engine.compile;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.rfcheck.engine.BrokenRulesException;
import org.rfcheck.pack.RulesFolder;
import org.rfcheck.pack.drl.RuleFile;

/**
 * The rule files that the build has compiled. Each is found by the hash of its path and text, so an
 * edited file is not found here. Their classes are ordinary classes of the jar, which lets Java
 * load them from its class archive.
 */
public final class ShippedRules {
  private static final String INDEX = "rules/index/";

  private ShippedRules() {}

  static Optional<CompiledFile> find(RuleFile file) {
    try (InputStream entry =
        ShippedRules.class.getResourceAsStream("/" + INDEX + PlainDrl.hash(file))) {
      return entry == null
          ? Optional.empty()
          : Optional.of(CompiledFile.fromBytes(entry.readAllBytes()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The build's step: compiles the built-in rule files into the folder of classes that is named.
   */
  public static void main(String[] args) {
    RulesFolder folder = RulesFolder.builtIn();
    folder.paths().parallelStream()
        .filter(path -> path.endsWith(".drl"))
        .forEach(path -> compileInto(Path.of(args[0]), folder, path));
  }

  /** A slip in a checkout's rules must not stop the build of the program that explains it. */
  private static void compileInto(Path classes, RulesFolder folder, String path) {
    try {
      RuleFile file = RuleFile.of(folder.text(path));
      CompiledFile compiled = DrlCompiler.compile(file);
      for (Map.Entry<String, byte[]> each : compiled.classes().entrySet()) {
        write(classes.resolve(each.getKey().replace('.', '/') + ".class"), each.getValue());
      }
      write(classes.resolve(INDEX + PlainDrl.hash(file)), compiled.withoutClasses().toBytes());
    } catch (BrokenRulesException e) {
      System.err.println("rules/" + path + " is broken; `rfcheck rules lint` says why");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(Path file, byte[] bytes) throws IOException {
    Files.createDirectories(file.getParent());
    Files.write(file, bytes);
  }
}

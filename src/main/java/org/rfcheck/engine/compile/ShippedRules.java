package org.rfcheck.engine.compile;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.rfcheck.engine.BrokenRulesException;
import org.rfcheck.pack.Pack;
import org.rfcheck.pack.RulesFolder;
import org.rfcheck.pack.drl.RuleFile;

/**
 * The rule files that the build has compiled, and the packs whose names it has checked. Each is
 * found by the hash of its text, so nothing edited is found here. The rules' classes are ordinary
 * classes of the jar, which lets Java load them from its class archive.
 */
public final class ShippedRules {
  private static final String FILES = "rules/compiled-files/";
  private static final String PACKS = "rules/checked-packs/";

  private ShippedRules() {}

  static Optional<CompiledFile> find(RuleFile file) {
    return resource(FILES + PlainDrl.hash(file)).map(CompiledFile::fromBytes);
  }

  /** Whether the build ran {@link NameChecks} on this very pack, and they found nothing. */
  public static boolean hasSoundNames(Pack pack) {
    return resource(PACKS + pack.info().sha256()).isPresent();
  }

  /** Asks the module, since a class loader would first search all of Java's own modules. */
  private static Optional<byte[]> resource(String name) {
    try (InputStream in = ShippedRules.class.getModule().getResourceAsStream(name)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The build's step. Its one argument is the folder of the jar's classes. */
  public static void main(String[] args) {
    Path classes = Path.of(args[0]);
    RulesFolder folder = RulesFolder.builtIn();
    folder.paths().parallelStream()
        .filter(path -> path.endsWith(".drl"))
        .forEach(
            path -> unlessBroken(path, () -> compile(RuleFile.of(folder.text(path)), classes)));
    folder.packIds().forEach(id -> unlessBroken(id, () -> checkNames(folder.pack(id), classes)));
  }

  /** A slip in a checkout's rules must not stop the build of the program that explains it. */
  private static void unlessBroken(String path, Runnable step) {
    try {
      step.run();
    } catch (BrokenRulesException e) {
      System.err.println("rules/" + path + " is broken; `rfcheck rules lint` says why");
    }
  }

  private static void compile(RuleFile file, Path classes) {
    CompiledFile compiled = DrlCompiler.compile(file);
    for (Map.Entry<String, byte[]> each : compiled.classes().entrySet()) {
      write(classes.resolve(each.getKey().replace('.', '/') + ".class"), each.getValue());
    }
    write(classes.resolve(FILES + PlainDrl.hash(file)), compiled.withoutClasses().toBytes());
  }

  private static void checkNames(Pack pack, Path classes) {
    if (NameChecks.problems(pack).isEmpty()) {
      write(classes.resolve(PACKS + pack.info().sha256()), new byte[0]);
    }
  }

  private static void write(Path file, byte[] bytes) {
    try {
      Files.createDirectories(file.getParent());
      Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

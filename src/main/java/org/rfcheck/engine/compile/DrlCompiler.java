package org.rfcheck.engine.compile;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.drools.compiler.builder.impl.KnowledgeBuilderConfigurationImpl;
import org.drools.compiler.compiler.JavaDialectConfiguration;
import org.drools.compiler.compiler.io.memory.MemoryFileSystem;
import org.drools.io.ByteArrayResource;
import org.drools.model.codegen.execmodel.ModelBuilderImpl;
import org.drools.model.codegen.execmodel.ModelWriter;
import org.drools.model.codegen.execmodel.PackageSources;
import org.drools.util.PortablePath;
import org.jspecify.annotations.Nullable;
import org.kie.api.io.ResourceType;
import org.kie.internal.builder.KnowledgeBuilderFactory;
import org.kie.memorycompiler.CompilationProblem;
import org.kie.util.maven.support.ReleaseIdImpl;
import org.rfcheck.engine.BrokenRulesException;
import org.rfcheck.engine.RuleProblem;
import org.rfcheck.fact.Formula;
import org.rfcheck.pack.drl.RuleFile;
import org.rfcheck.pack.drl.RuleText;
import org.rfcheck.pack.drl.Token;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Compiles a rule file to Drools' executable model. Each file is compiled alone, so an edit costs
 * only that file, and packs share the files that they include.
 */
final class DrlCompiler {
  private static final Logger LOG = LoggerFactory.getLogger(DrlCompiler.class);
  private static final ClassLoader LOADER = DrlCompiler.class.getClassLoader();
  private static final Pattern LAMBDA = Pattern.compile("[\\w.]+\\.Lambda\\w+");
  private static final Pattern HASH =
      Pattern.compile("(?:\"GENERATED_|EXPRESSION_HASH = \")[0-9A-F]{32}");
  private static final Pattern SUBPACKAGE =
      Pattern.compile("(rules[./]p[0-9a-f]{24})[./]P[0-9A-F]{2}\\b");
  private static final int MOST_PROBLEMS = 5;

  private record Attempt(@Nullable CompiledFile compiled, List<String> complaints) {}

  private DrlCompiler() {}

  static CompiledFile compile(RuleFile file) {
    LOG.info("compiling {}", file.source().path());
    List<RuleProblem> problems = new ArrayList<>();
    file.rules().forEach(rule -> problems.addAll(badFormulas(rule)));
    Attempt attempt = attempt(file, file.rules());
    if (attempt.compiled() == null) {
      problems.addAll(locate(file, attempt));
      throw new BrokenRulesException(problems);
    }
    problems.addAll(LostFacts.in(file));
    file.rules().forEach(rule -> problems.addAll(Bindings.cutShort(rule)));
    if (problems.isEmpty()) {
      return attempt.compiled();
    }
    throw new BrokenRulesException(problems);
  }

  private static List<RuleProblem> badFormulas(RuleText rule) {
    List<RuleProblem> problems = new ArrayList<>();
    for (Token formula : rule.formulas()) {
      try {
        Formula.formula(formula.content());
      } catch (IllegalArgumentException e) {
        problems.add(rule.file().problem(formula.line(), String.valueOf(e.getMessage())));
      }
    }
    return problems;
  }

  /** Most complaints carry no line, so each rule is compiled alone to see whose they are. */
  private static List<RuleProblem> locate(RuleFile file, Attempt whole) {
    Attempt withoutRules = attempt(file, List.of());
    if (withoutRules.compiled() == null) {
      return List.of(Hints.explain(file.source(), file.otherTokens(), withoutRules.complaints()));
    }
    List<RuleProblem> problems = new ArrayList<>();
    search(file, file.rules(), whole, problems);
    return problems.isEmpty()
        ? List.of(Hints.explain(file.source(), file.tokens(), whole.complaints()))
        : problems;
  }

  private static void search(
      RuleFile file, List<RuleText> rules, Attempt attempt, List<RuleProblem> problems) {
    if (attempt.compiled() != null || problems.size() >= MOST_PROBLEMS) {
      return;
    }
    if (rules.size() == 1) {
      problems.add(Hints.explain(file.source(), rules.get(0).tokens(), attempt.complaints()));
      return;
    }
    for (List<RuleText> half :
        List.of(
            rules.subList(0, rules.size() / 2), rules.subList(rules.size() / 2, rules.size()))) {
      search(file, half, attempt(file, half), problems);
    }
  }

  private static Attempt attempt(RuleFile file, List<RuleText> rules) {
    Attempt attempt;
    try {
      attempt = RootLocale.during(() -> generate(file, rules));
    } catch (RuntimeException | StackOverflowError e) {
      LOG.debug("Drools gave up on {}", file.source().path(), e);
      attempt = new Attempt(null, List.of(e.toString()));
    }
    attempt.complaints().forEach(complaint -> LOG.debug("{}", complaint));
    return attempt;
  }

  private static Attempt generate(RuleFile file, List<RuleText> rules) {
    KnowledgeBuilderConfigurationImpl configuration =
        KnowledgeBuilderFactory.newKnowledgeBuilderConfiguration(LOADER)
            .as(KnowledgeBuilderConfigurationImpl.KEY);
    ModelBuilderImpl<PackageSources> builder =
        new ModelBuilderImpl<>(
            PackageSources::dumpSources,
            configuration,
            new ReleaseIdImpl("rfcheck", "rules", "1"),
            true);
    ByteArrayResource drl =
        new ByteArrayResource(PlainDrl.of(file, rules).getBytes(StandardCharsets.UTF_8), "UTF-8");
    builder.batch().add(drl.setSourcePath("rules.drl"), ResourceType.DRL).build();
    if (builder.hasErrors()) {
      return new Attempt(
          null,
          builder.getErrors().stream().map(error -> String.valueOf(error.getMessage())).toList());
    }
    MemoryFileSystem sources = new MemoryFileSystem();
    ModelWriter.Result written = new ModelWriter().writeModel(sources, builder.getPackageSources());
    Map<String, String> java = new LinkedHashMap<>();
    for (String path : written.getSourceFiles()) {
      String text = new String(sources.getBytes(PortablePath.of(path)), StandardCharsets.UTF_8);
      java.put(inOnePackage(path), inOnePackage(withConditionsApart(file, text)));
    }
    return compileJava(file, java, List.copyOf(written.getModelFiles()));
  }

  /**
   * Drools gives nearly every generated class a package of its own, and defining hundreds of
   * packages slows the start. The classes' names are distinct without them.
   */
  private static String inOnePackage(String pathOrJava) {
    return SUBPACKAGE.matcher(pathOrJava).replaceAll("$1");
  }

  /**
   * Drools evaluates two conditions only once if their text has the same hash. In a file with
   * functions or imports of its own the same text may mean something else, so its hashes get the
   * file's path.
   */
  private static String withConditionsApart(RuleFile file, String java) {
    return file.hasOwnNames() ? HASH.matcher(java).replaceAll("$0" + PlainDrl.mark(file)) : java;
  }

  /** Takes the Java by the paths of its files. */
  private static Attempt compileJava(RuleFile file, Map<String, String> java, List<String> models) {
    MemoryFileSystem sources = new MemoryFileSystem();
    java.forEach(
        (path, text) ->
            sources.write(PortablePath.of(path), text.getBytes(StandardCharsets.UTF_8)));
    MemoryFileSystem output = new MemoryFileSystem();
    CompilationProblem[] errors =
        java.isEmpty()
            ? new CompilationProblem[0]
            : JavaDialectConfiguration.createEclipseCompiler()
                .compile(java.keySet().toArray(String[]::new), sources, output, LOADER)
                .getErrors();
    if (errors.length > 0) {
      return new Attempt(null, Arrays.stream(errors).map(CompilationProblem::getMessage).toList());
    }
    Map<String, byte[]> classes = new TreeMap<>();
    for (PortablePath path : output.getFilePaths()) {
      classes.put(
          path.asString().replaceFirst("\\.class$", "").replace('/', '.'), output.getBytes(path));
    }
    return new Attempt(new CompiledFile(models, classes, owners(file, java)), List.of());
  }

  /** Which rule each generated class serves, so that one that throws or hangs can be named. */
  private static Map<String, Integer> owners(RuleFile file, Map<String, String> java) {
    Map<String, Integer> owners = new TreeMap<>();
    java.forEach(
        (path, text) -> {
          for (int i = 0; i < file.rules().size(); i++) {
            if (text.contains("Rule name: " + file.rules().get(i).name() + "\n")) {
              int place = i;
              owners.put(path.replaceAll("^src/main/java/|\\.java$", "").replace('/', '.'), place);
              LAMBDA
                  .matcher(text)
                  .results()
                  .forEach(lambda -> owners.merge(lambda.group(), place, Math::min));
            }
          }
        });
    return owners;
  }
}

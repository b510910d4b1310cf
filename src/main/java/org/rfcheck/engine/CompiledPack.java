package org.rfcheck.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.model.Model;
import org.drools.modelcompiler.KieBaseBuilder;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.KieBaseConfiguration;
import org.kie.api.definition.KiePackage;
import org.kie.internal.conf.AlphaRangeIndexThresholdOption;
import org.kie.internal.conf.AlphaThresholdOption;
import org.rfcheck.engine.compile.CompiledFile;
import org.rfcheck.engine.compile.RootLocale;
import org.rfcheck.engine.compile.RuleCache;
import org.rfcheck.fact.Fact;
import org.rfcheck.fact.InputFacts;
import org.rfcheck.fact.Split;
import org.rfcheck.pack.Manifest;
import org.rfcheck.pack.Pack;
import org.rfcheck.pack.drl.RuleFile;
import org.rfcheck.pack.drl.RuleText;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.Citation;
import org.rfcheck.text.Problem;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A pack that is ready to run. It may be used from any number of threads. */
public final class CompiledPack {
  private static final Logger LOG = LoggerFactory.getLogger(CompiledPack.class);

  private final Pack pack;
  private final Map<String, RuleText> rules = new HashMap<>();
  private final Map<String, Citation> citations = new HashMap<>();
  private final Map<String, RuleText> owners = new HashMap<>();
  private final KieBase base;

  CompiledPack(Pack pack, List<CompiledFile> files) {
    this.pack = pack;
    Map<String, byte[]> classes = new HashMap<>();
    List<String> models = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      List<RuleText> texts = pack.files().get(i).rules();
      classes.putAll(files.get(i).classes());
      models.addAll(files.get(i).models());
      files.get(i).owners().forEach((type, place) -> owners.put(type, texts.get(place)));
    }
    for (RuleText rule : pack.rules()) {
      rules.put(rule.name(), rule);
      citations.put(rule.name(), rule.citation());
    }
    this.base = RootLocale.during(() -> assemble(models, new RuleClasses(classes)));
    refuseRulesNotHeld();
    LOG.info(
        "pack {} is ready: {} rules, sha256 {}",
        pack.info().id(),
        rules.size(),
        pack.info().sha256());
  }

  /** Compiles the files of a pack that the cache does not hold. */
  public static CompiledPack of(Pack pack, RuleCache cache) {
    return new CompiledPack(pack, cache.compiled(pack.files()));
  }

  private KieBase assemble(List<String> names, ClassLoader loader) {
    try {
      List<Model> models = new ArrayList<>();
      for (String name : names) {
        models.add(loader.loadClass(name).asSubclass(Model.class).getConstructor().newInstance());
      }
      KieBaseConfiguration configuration =
          RuleBaseFactory.newKnowledgeBaseConfiguration(null, loader);
      if (pack.files().stream().anyMatch(RuleFile::hasOwnNames)) {
        // Such a file's conditions are kept apart from their twins in other files. An index
        // holds one condition for each value and would lose the other, so none is built.
        configuration.setOption(AlphaThresholdOption.get(Integer.MAX_VALUE));
        configuration.setOption(AlphaRangeIndexThresholdOption.get(0));
      }
      return KieBaseBuilder.createKieBaseFromModel(models, configuration);
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      LOG.debug("the rules do not fit together", e);
      throw broken(ruleIn(e), "cannot be loaded: " + Thrown.describe(e));
    }
  }

  /**
   * Drools and our scanner each read the files, and a rule that only one of them sees would be
   * lost.
   */
  private void refuseRulesNotHeld() {
    Set<String> held = new TreeSet<>();
    for (KiePackage each : base.getKiePackages()) {
      each.getRules().forEach(rule -> held.add(rule.getName()));
      each.getQueries().forEach(query -> held.remove(query.getName()));
    }
    for (RuleText rule : pack.rules()) {
      if (!held.remove(rule.name())) {
        throw broken(
            rule,
            "was not loaded under that name; start it on a line of its own, and give it a name with no backslash");
      }
    }
    if (!held.isEmpty()) {
      throw broken(
          null,
          "was loaded as \""
              + held.iterator().next()
              + "\", which no file names; start each rule with rule \"its name\"");
    }
  }

  public Pack pack() {
    return pack;
  }

  /** Runs the rules on a device, and once more if they ask for a band to be judged in parts. */
  public Assessment assess(org.rfcheck.device.Device device) {
    return assess(device, List.of());
  }

  private Assessment assess(org.rfcheck.device.Device device, List<Derived<Split>> asked) {
    List<Split> splits = asked.stream().map(Derived::fact).toList();
    DoubleFunction<List<Fact>> atUnknownGain =
        dbi -> PropertyFacts.added(pack, device, InputFacts.of(device, dbi, splits));
    List<Fact> facts = atUnknownGain.apply(0);
    Trace trace = Run.of(this, facts, asked);
    if (splits.isEmpty() && !trace.facts(Split.class).isEmpty()) {
      return assess(device, derived(trace, Split.class));
    }
    Assessment assessment =
        new Assessor(this, facts, trace, List.of(), device.unsettled()).assessment();
    List<UnknownGain> gains = UnknownGain.of(this, atUnknownGain, facts, assessment);
    return gains.isEmpty()
        ? assessment
        : new Assessor(this, facts, trace, gains, device.unsettled()).assessment();
  }

  /** Runs the rules on any facts, and gives those of one type that they add, each with its rule. */
  public <T> List<Derived<T>> derive(List<? extends Fact> facts, Class<T> type) {
    return derived(Run.of(this, facts), type);
  }

  private static <T> List<Derived<T>> derived(Trace trace, Class<T> type) {
    return trace.facts(type).stream()
        .map(fact -> new Derived<>(fact, trace.citationOf(fact)))
        .toList();
  }

  /** A fact, and the rule that holds its figure. */
  public record Derived<T>(T fact, Citation citation) {}

  KieBase base() {
    return base;
  }

  Citation citation(String name) {
    Citation citation = citations.get(name);
    return citation != null
        ? citation
        : new Citation(name, pack.info().id() + "/" + Manifest.FILE + ":1", "", "");
  }

  @Nullable RuleText rule(String name) {
    return rules.get(name);
  }

  /** The rule whose generated code was running when something was thrown. */
  @Nullable RuleText ruleIn(Throwable thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      RuleText rule = ruleIn(cause.getStackTrace());
      if (rule != null) {
        return rule;
      }
    }
    return null;
  }

  @Nullable RuleText ruleIn(StackTraceElement[] stack) {
    return Arrays.stream(stack)
        .map(frame -> owners.get(frame.getClassName()))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  BrokenRulesException broken(@Nullable RuleText rule, String what) {
    return new BrokenRulesException(
        rule != null
            ? rule.problem(what)
            : new RuleProblem(
                new Problem(
                    pack.info().id() + "/" + Manifest.FILE, 1, "a rule of this pack " + what),
                ""));
  }

  /** Holds the classes of one pack, apart from every other's. */
  private static final class RuleClasses extends ClassLoader {
    private final Map<String, byte[]> classes;

    RuleClasses(Map<String, byte[]> classes) {
      super(CompiledPack.class.getClassLoader());
      this.classes = classes;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      byte[] bytes = classes.get(name);
      if (bytes == null) {
        return super.loadClass(name, resolve);
      }
      synchronized (getClassLoadingLock(name)) {
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
      }
    }
  }
}

package org.rfcheck.engine;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.kie.api.event.rule.AfterMatchFiredEvent;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.event.rule.ObjectDeletedEvent;
import org.kie.api.event.rule.ObjectInsertedEvent;
import org.kie.api.event.rule.ObjectUpdatedEvent;
import org.kie.api.event.rule.RuleRuntimeEventListener;
import org.kie.api.runtime.KieSession;
import org.rfcheck.fact.Fact;
import org.rfcheck.fact.Split;
import org.rfcheck.pack.drl.RuleText;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One session: fires a pack's rules on some facts, and notes the engine's events as the trace. */
final class Run extends DefaultAgendaEventListener implements RuleRuntimeEventListener {
  private static final Logger LOG = LoggerFactory.getLogger(Run.class);

  /** The shipped packs take some 25 events an input fact; only a loop comes near to this. */
  private static final int EVENTS_PER_FACT = 500;

  private static final int EVENTS_AT_LEAST = 20_000;

  private final CompiledPack pack;
  private final Trace trace = new Trace();
  private final long mostEvents;
  private final Thread thread = Thread.currentThread();
  private final AtomicInteger events = new AtomicInteger();
  private volatile Trace.@Nullable Step firing;

  private Run(CompiledPack pack, int facts) {
    this.pack = pack;
    this.mostEvents = EVENTS_AT_LEAST + (long) EVENTS_PER_FACT * facts;
  }

  static Trace of(CompiledPack pack, List<? extends Fact> facts) {
    return of(pack, facts, List.of());
  }

  /** The trace starts with the firings of an earlier run that led to this one. */
  static Trace of(
      CompiledPack pack, List<? extends Fact> facts, List<CompiledPack.Derived<Split>> earlier) {
    Run run = new Run(pack, facts.size());
    earlier.forEach(
        split -> run.trace.add(split.fact(), run.trace.fire(split.citation(), List.of())));
    KieSession session = pack.base().newKieSession();
    Watchdog.started(run);
    try {
      session.addEventListener((RuleRuntimeEventListener) run);
      session.addEventListener((DefaultAgendaEventListener) run);
      facts.forEach(session::insert);
      session.fireAllRules();
      return run.trace;
    } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
      throw run.failure(e);
    } catch (OutOfMemoryError e) {
      throw run.outOfMemory(e);
    } finally {
      Watchdog.ended(run);
      session.dispose();
    }
  }

  private BrokenRulesException failure(Throwable thrown) {
    LOG.debug("a rule failed", thrown);
    if (events() > mostEvents) {
      return pack.broken(
          pack.rule(trace.loopingRule()),
          "fires or adds facts without end; give it a condition that its own result does not meet");
    }
    RuleText rule = firingOr(pack.ruleIn(thrown));
    return rule == null
        ? pack.broken(null, "failed: " + Thrown.describe(thrown))
        : new BrokenRulesException(Thrown.problem(thrown, rule, pack.pack().rules()));
  }

  /** A rule is to blame only if the device is of ordinary size. */
  private RuntimeException outOfMemory(OutOfMemoryError error) {
    if (firing == null || mostEvents > 10L * EVENTS_AT_LEAST) {
      throw error;
    }
    return failure(error);
  }

  /** How much has happened. It stands still while one rule runs. */
  int events() {
    return events.get();
  }

  BrokenRulesException stuck(Duration patience) {
    return pack.broken(
        firingOr(pack.ruleIn(thread.getStackTrace())),
        "did not end within " + patience.toSeconds() + " s; look for a loop in it");
  }

  private @Nullable RuleText firingOr(@Nullable RuleText matching) {
    Trace.Step step = firing;
    return step == null ? matching : pack.rule(step.citation().rule());
  }

  @Override
  public void beforeMatchFired(BeforeMatchFiredEvent event) {
    firing =
        trace.fire(
            pack.citation(event.getMatch().getRule().getName()), event.getMatch().getObjects());
    count();
  }

  @Override
  public void afterMatchFired(AfterMatchFiredEvent event) {
    firing = null;
  }

  @Override
  public void objectInserted(ObjectInsertedEvent event) {
    trace.add(event.getObject(), firing);
    count();
  }

  @Override
  public void objectUpdated(ObjectUpdatedEvent event) {
    trace.update(firing);
    count();
  }

  @Override
  public void objectDeleted(ObjectDeletedEvent event) {
    trace.remove(event.getOldObject(), firing);
  }

  private void count() {
    if (events.incrementAndGet() > mostEvents) {
      throw new IllegalStateException("too many firings");
    }
  }
}

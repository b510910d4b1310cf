package org.rfcheck.engine;

import java.util.List;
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
  private int events;
  private Trace.@Nullable Step firing;

  private Run(CompiledPack pack, int facts) {
    this.pack = pack;
    this.mostEvents = EVENTS_AT_LEAST + (long) EVENTS_PER_FACT * facts;
  }

  static Trace of(CompiledPack pack, List<? extends Fact> facts) {
    Run run = new Run(pack, facts.size());
    KieSession session = pack.base().newKieSession();
    try {
      session.addEventListener((RuleRuntimeEventListener) run);
      session.addEventListener((DefaultAgendaEventListener) run);
      facts.forEach(session::insert);
      session.fireAllRules();
      return run.trace;
    } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
      throw run.failure(e);
    } finally {
      session.dispose();
    }
  }

  private BrokenRulesException failure(Throwable thrown) {
    LOG.debug("a rule failed", thrown);
    if (events > mostEvents) {
      return pack.broken(
          pack.rule(trace.busiestRule()),
          "fires or adds facts without end; give it a condition that its own result does not meet");
    }
    RuleText rule = firing != null ? pack.rule(firing.citation().rule()) : pack.ruleIn(thrown);
    return pack.broken(rule, "failed: " + Thrown.describe(thrown));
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
    count();
  }

  @Override
  public void objectDeleted(ObjectDeletedEvent event) {
    trace.remove(event.getOldObject(), firing);
  }

  private void count() {
    if (++events > mostEvents) {
      throw new IllegalStateException("too many firings");
    }
  }
}

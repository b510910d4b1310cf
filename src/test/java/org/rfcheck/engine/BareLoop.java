package org.rfcheck.engine;

import java.util.List;
import org.kie.api.runtime.KieSession;
import org.rfcheck.fact.Fact;

/**
 * What Drools alone costs: a session for each list of ready-made facts, with no trace and no
 * result.
 */
public final class BareLoop {
  private BareLoop() {}

  /** Gives the number of rules fired. */
  public static long run(CompiledPack pack, List<List<Fact>> devices) {
    long fired = 0;
    for (List<Fact> facts : devices) {
      KieSession session = pack.base().newKieSession();
      facts.forEach(session::insert);
      fired += session.fireAllRules();
      session.dispose();
    }
    return fired;
  }
}

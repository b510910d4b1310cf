package org.rfcheck.regression.diff;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rfcheck.engine.CompiledPack;
import org.rfcheck.engine.Packs;
import org.rfcheck.input.DeviceEntry;
import org.rfcheck.pack.RulesFolder;

/** Two versions of the rules: how their text differs, and what that does to a device. */
public final class RulesDiff {
  private final Packs before;
  private final Packs after;
  private final Map<String, List<RuleChange>> byPack = new LinkedHashMap<>();
  private final List<String> packsToCheck = new ArrayList<>();

  /**
   * Loads and compiles both versions.
   *
   * @param chosen the packs to compare; if none is chosen, the text of every pack is compared, and
   *     devices are checked under every jurisdiction and changed pack that both folders have
   */
  public RulesDiff(Packs before, Packs after, List<String> chosen) {
    this.before = before;
    this.after = after;
    RulesFolder old = before.folder();
    RulesFolder now = after.folder();
    Stream<String> ids =
        chosen.isEmpty()
            ? Stream.concat(old.packIds().stream(), now.packIds().stream()).sorted()
            : Stream.concat(after.expand(chosen).stream(), before.expand(chosen).stream());
    for (String id : ids.distinct().toList()) {
      List<RuleChange> changes = RuleChanges.inPack(id, old, now);
      byPack.put(id, changes);
      List<CompiledPack> versions =
          Stream.of(before, after)
              .filter(packs -> packs.folder().packIds().contains(id))
              .map(packs -> packs.get(id))
              .toList();
      if (versions.size() == 2 && (!chosen.isEmpty() || isCheckedByDefault(id, changes))) {
        packsToCheck.add(id);
      }
    }
  }

  private boolean isCheckedByDefault(String id, List<RuleChange> changes) {
    RulesFolder folder = after.folder();
    return folder.jurisdictions().contains(id)
        || (!changes.isEmpty() && !folder.isOnlyIncluded(id));
  }

  /** Each change once, with the packs that it affects. */
  public Map<RuleChange, List<String>> changes() {
    Map<RuleChange, List<String>> changes = new LinkedHashMap<>();
    byPack.forEach(
        (id, found) ->
            found.forEach(
                change -> changes.computeIfAbsent(change, key -> new ArrayList<>()).add(id)));
    return changes;
  }

  /** The packs under which devices are checked. */
  public List<String> packs() {
    return List.copyOf(packsToCheck);
  }

  public List<Move> moves(DeviceEntry entry) {
    List<Move> moves = new ArrayList<>();
    for (String id : packsToCheck) {
      CompiledPack old = before.get(id);
      CompiledPack now = after.get(id);
      if (!old.pack().info().sha256().equals(now.pack().info().sha256())) {
        Move.of(
                entry,
                old.assess(entry.device()),
                now.assess(entry.device()),
                byPack.getOrDefault(id, List.of()))
            .ifPresent(moves::add);
      }
    }
    return moves;
  }
}

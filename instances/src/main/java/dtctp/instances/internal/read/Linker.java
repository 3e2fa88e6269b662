package dtctp.instances.internal.read;

import dtctp.core.Activity;
import dtctp.core.InputException;
import dtctp.core.Project;
import dtctp.core.internal.ActivityException;
import dtctp.instances.internal.Capacity;
import dtctp.instances.internal.FileFault;
import dtctp.instances.internal.Text;
import dtctp.instances.internal.read.Draft.LinkCell;
import dtctp.instances.internal.table.Role;
import dtctp.instances.internal.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Joins the drafts into a project, from their predecessors, their successors or both. */
final class Linker {
  private final Table table;
  private final Map<String, Draft> drafts;
  private final LinkLists lists;
  private final Consumer<String> warnings;
  private long count;

  Linker(Table table, Map<String, Draft> drafts, Consumer<String> warnings) {
    this.table = table;
    this.drafts = drafts;
    this.lists = new LinkLists(drafts, warnings);
    this.warnings = warnings;
  }

  Project project() {
    Map<String, List<String>> listedBy = new HashMap<>();
    for (Draft draft : drafts.values()) {
      for (String successor : links(draft, Role.SUCCESSORS)) {
        listedBy.computeIfAbsent(successor, id -> new ArrayList<>(1)).add(draft.id);
      }
    }
    boolean both = !listedBy.isEmpty() && table.header().has(Role.PREDECESSORS);
    count = 0;
    List<Activity> activities = new ArrayList<>(drafts.size());
    for (Draft draft : drafts.values()) {
      List<String> before = links(draft, Role.PREDECESSORS);
      List<String> others = listedBy.getOrDefault(draft.id, List.of());
      if (both && !new HashSet<>(before).equals(new HashSet<>(others))) {
        warnings.accept(
            "line %s: the predecessors of %s differ from those that the successors give; all were kept"
                .formatted(draft.line, Text.shown(draft.id)));
      }
      before.addAll(others);
      activities.add(new Activity(draft.id, before, draft.modes));
    }
    try {
      return Project.of(activities);
    } catch (ActivityException e) {
      throw FileFault.at(table.place(List.copyOf(drafts.values()).get(e.position()).line), e);
    }
  }

  private List<String> links(Draft draft, Role role) {
    List<String> all = new ArrayList<>();
    Map<Integer, Set<String>> byColumn = new HashMap<>();
    for (LinkCell cell : draft.links) {
      if (table.header().columns().get(cell.column()).role() != role) {
        continue;
      }
      try {
        String kind = role == Role.PREDECESSORS ? "predecessor" : "successor";
        List<String> ids =
            lists.read(
                cell.text(), "activity " + Text.shown(draft.id) + " has the unknown " + kind);
        Set<String> set = new HashSet<>(ids);
        if (!ids.isEmpty() && !byColumn.computeIfAbsent(cell.column(), column -> set).equals(set)) {
          throw new InputException(
              "activity %s has other %s here than on an earlier row; list them all alike, or give each activity its own id"
                  .formatted(Text.shown(draft.id), role));
        }
        count += ids.size();
        Capacity.require(count, Capacity.LINKS, "links");
        all.addAll(ids);
      } catch (InputException e) {
        throw FileFault.at(table.place(cell.line()), e);
      }
    }
    return all;
  }
}

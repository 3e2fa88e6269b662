package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.instances.internal.table.Table;
import dtctp.instances.reading.FileFault;
import dtctp.instances.reading.SizeLimits;
import dtctp.instances.reading.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Moves the links and dates of summary rows to the activities under them. A summary finishes with
 * the last of those and holds back the start of each, so finish-to-start links lose nothing.
 */
final class SummaryLinks {
  private final Map<String, Draft> drafts;
  private final Map<String, Outline.SummaryRow> summaries = new LinkedHashMap<>();
  private final Map<String, List<Link>> written = new HashMap<>();
  private final Map<String, List<Link>> moved = new HashMap<>();
  private final Consumer<String> warnings;
  private long count;

  SummaryLinks(
      Table table,
      Outline outline,
      Map<String, Draft> drafts,
      Function<Draft, List<Link>> links,
      Consumer<String> warnings) {
    this.drafts = drafts;
    this.warnings = warnings;
    outline.summaries().forEach(summary -> summaries.put(summary.id(), summary));
    drafts.values().forEach(draft -> written.put(draft.id, links.apply(draft)));
    for (Draft draft : drafts.values()) {
      try {
        written.getOrDefault(draft.id, List.of()).forEach(link -> move(link, draft.id));
        moveDates(draft);
      } catch (InputException e) {
        throw FileFault.at(table.place(draft.line), e);
      }
    }
  }

  List<Link> into(Draft activity) {
    return moved.getOrDefault(activity.id, List.of());
  }

  private void move(Link link, String successor) {
    List<String> tails =
        link.type().fromFinish() ? leaves(link.predecessor()) : outermost(link.predecessor(), true);
    List<String> heads = link.type().toFinish() ? outermost(successor, false) : leaves(successor);
    count += (long) tails.size() * heads.size();
    SizeLimits.require(count, SizeLimits.LINKS, "links, counting those that summaries pass on");
    if (!successor.equals(link.predecessor())
        && !Collections.disjoint(new HashSet<>(tails), heads)) {
      throw new InputException(
          "%s and %s are linked, but one is a summary of the other; remove the link"
              .formatted(Text.shown(link.predecessor()), Text.shown(successor)));
    }
    for (String head : heads) {
      List<Link> links = moved.computeIfAbsent(head, id -> new ArrayList<>());
      tails.forEach(tail -> links.add(new Link(tail, link.type(), link.lag())));
    }
  }

  private void moveDates(Draft draft) {
    BigDecimal start = draft.startAfter;
    BigDecimal finish = draft.finishBy;
    for (String id : start == null && finish == null ? List.<String>of() : leaves(draft.id)) {
      Draft leaf = Objects.requireNonNull(drafts.get(id));
      if (start != null) {
        leaf.startAfter = leaf.startAfter == null ? start : start.max(leaf.startAfter);
      }
      if (finish != null) {
        leaf.finishBy = leaf.finishBy == null ? finish : finish.min(leaf.finishBy);
      }
    }
  }

  private List<String> leaves(String id) {
    Outline.SummaryRow summary = summaries.get(id);
    if (summary == null) {
      return List.of(id);
    } else if (!summary.bounded()) {
      throw new InputException(
          "the summary %s has a link or a date, but nothing shows which rows it covers; add a column 'Outline level' or 'WBS'"
              .formatted(Text.shown(id)));
    }
    return summary.leaves().stream()
        .filter(leaf -> drafts.containsKey(leaf) && !summaries.containsKey(leaf))
        .toList();
  }

  /**
   * The activities with which a summary may start, or finish. Which of several does so depends on
   * the modes, and no link can say "any one of these".
   */
  private List<String> outermost(String id, boolean first) {
    List<String> leaves = leaves(id);
    if (leaves.size() < 2) {
      return leaves;
    }
    Set<String> members = new HashSet<>(leaves);
    Set<String> inner = new HashSet<>();
    written.forEach(
        (successor, links) -> {
          for (Link link : links) {
            if (link.type() == LinkType.FS
                && link.lag().signum() >= 0
                && members.containsAll(leaves(successor))
                && members.containsAll(leaves(link.predecessor()))) {
              inner.addAll(leaves(first ? successor : link.predecessor()));
            }
          }
        });
    List<String> outer = leaves.stream().filter(leaf -> !inner.contains(leaf)).toList();
    if (outer.size() > 1) {
      warnings.accept(
          "the summary %s can %s with any of %s activities, so its link there holds for each of them, which may be stricter than meant"
              .formatted(Text.shown(id), first ? "start" : "finish", outer.size()));
    }
    return outer;
  }
}

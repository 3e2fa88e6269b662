package dtctp.instances.planner;

import dtctp.core.Activity;
import dtctp.core.Link;
import dtctp.instances.internal.read.OptionsTable;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.Remarks;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Puts the links and dates of an options table in the place of the network's. An empty cell says
 * nothing, except on a row of the template, which had the network's value there.
 */
record NetworkEdits(OptionsTable table, UnaryOperator<BigDecimal> toTime, Remarks remarks) {
  /** The template's row of an activity has its name and its present duration. */
  Activity of(Activity own, OptionsTable.Rows rows, boolean hasPresentDuration, boolean done) {
    boolean ofTemplate =
        hasPresentDuration
            && table.shape().header().isPlain()
            && rows.name().equals(own.name())
            && (!own.name().isEmpty()
                || table.rows().values().stream().anyMatch(other -> !other.links().isEmpty()));
    Predicate<ColumnRole> cleared =
        role -> rows.cleared().contains(role) || (ofTemplate && table.shape().header().has(role));
    Activity edited = own;
    List<Link> links =
        rows.links().stream()
            .map(link -> new Link(link.predecessor(), link.type(), signedTime(link.lag())))
            .toList();
    if (!links.isEmpty() || cleared.test(ColumnRole.PREDECESSORS)) {
      edited = Set.copyOf(links).equals(Set.copyOf(own.links())) ? edited : edited.withLinks(links);
    } else if (table.shape().header().has(ColumnRole.PREDECESSORS) && !own.links().isEmpty()) {
      remarks.add("empty cells leave the links as they are; 'none' removes them", own.id());
    }
    edited =
        edited
            .withStartAfter(
                date(
                    rows.dates().startAfter(),
                    cleared.test(ColumnRole.START_AFTER),
                    own.startAfter()))
            .withFinishBy(
                date(rows.dates().finishBy(), cleared.test(ColumnRole.FINISH_BY), own.finishBy()));
    if (done && !edited.equals(own)) {
      remarks.add("links and dates for work that is done are not used", own.id());
      return own;
    }
    if (!edited.links().equals(own.links())) {
      remarks.add("the table's links replace the project's", own.id());
    }
    if (!edited.withLinks(own.links()).equals(own)) {
      remarks.add("the table's dates replace the project's", own.id());
    }
    return edited;
  }

  private @Nullable BigDecimal date(
      @Nullable BigDecimal given, boolean cleared, Optional<BigDecimal> own) {
    return given != null ? toTime.apply(given) : cleared ? null : own.orElse(null);
  }

  private BigDecimal signedTime(BigDecimal lag) {
    return lag.signum() < 0 ? toTime.apply(lag.negate()).negate() : toTime.apply(lag);
  }
}

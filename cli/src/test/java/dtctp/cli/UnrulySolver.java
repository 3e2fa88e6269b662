package dtctp.cli;

import com.sun.jna.Memory;
import dtctp.core.Checker;
import dtctp.core.InputException;
import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.core.SolverProvider;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/** A third party's solver for {@link CampaignFolder#TINY} that misbehaves inside its worker. */
public final class UnrulySolver implements SolverProvider {
  @Override
  public String name() {
    return "unruly";
  }

  @Override
  public Map<String, String> defaults() {
    return Map.of("vice", "none");
  }

  @Override
  public Solver create(Map<String, String> parameters) {
    String vice = parameters.get("vice");
    return search -> {
      if (vice.equals("refute")) {
        search.proveInfeasible();
      } else if (vice.equals("overdraw")) {
        overdraw(search);
      } else if (vice.equals("enumerate")) {
        enumerateFourActivities(search);
      } else if (search.problem().project().size() == 2) {
        search.offer(List.of(1, 1));
        misbehave(vice, search);
      } else if (vice.equals("cold")) {
        Runtime.getRuntime().halt(9);
      }
    };
  }

  /** Finds the cheap modes only once its budget is spent. */
  private static void overdraw(Search search) {
    if (search.problem().project().size() == 2) {
      while (!search.isOver()) {
        Checker.check(search.problem(), List.of(1, 1));
      }
      search.offer(List.of(1, 1));
      search.offer(List.of(2, 1));
      search.offer(List.of(2, 1), BigDecimal.valueOf(40));
    }
  }

  /** Its proof is sound where each has two modes, but the suite cannot know that. */
  private static void enumerateFourActivities(Search search) {
    if (search.problem().project().size() == 4) {
      for (int bits = 0; bits < 16; bits++) {
        search.offer(List.of(1 + bits % 2, 1 + bits / 2 % 2, 1 + bits / 4 % 2, 1 + bits / 8));
      }
      search.prove(search.bestObjective().orElseThrow());
    }
  }

  private static void misbehave(String vice, Search search) {
    switch (vice) {
      case "hang" -> {
        while (true) {
          LockSupport.parkNanos(10_000_000);
          if (search.isOver()) {
            search.offer(List.of(2, 1));
          }
        }
      }
      case "die" -> Runtime.getRuntime().halt(134);
      case "throw" -> throw new ArithmeticException("on purpose");
      case "refuse" -> throw new InputException("it serves no lags");
      case "price" -> search.offer(List.of(2, 1), BigDecimal.ONE);
      case "bound" -> search.prove(BigDecimal.valueOf(51));
      case "hoard" -> {
        List<long[]> kept = new ArrayList<>();
        while (kept.size() < 100) {
          kept.add(new long[4 << 20]);
        }
      }
      case "leak" -> {
        try (Memory outsideTheHeap = new Memory(400 << 20)) {
          outsideTheHeap.clear();
          LockSupport.parkNanos(3_000_000_000L);
        }
      }
      case "shout" -> {
        byte[] noise = new byte[10 << 20];
        Arrays.fill(noise, (byte) '{');
        new PrintStream(new FileOutputStream(FileDescriptor.out)).writeBytes(noise);
      }
      default -> {}
    }
  }
}

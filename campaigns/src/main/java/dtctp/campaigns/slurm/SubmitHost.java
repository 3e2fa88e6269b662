package dtctp.campaigns.slurm;

import dtctp.campaigns.process.CommandResult;
import dtctp.campaigns.process.Threads;
import java.util.List;
import java.util.Map;

/** The commands and the clock of the machine that submits. Tests put a model in its place. */
interface SubmitHost {
  CommandResult run(List<String> command, Map<String, String> environment);

  double now();

  void pause(double seconds);

  /** This machine. */
  final class Real implements SubmitHost {
    @Override
    public CommandResult run(List<String> command, Map<String, String> environment) {
      ProcessBuilder process = new ProcessBuilder(command);
      // The rest stay as they were inherited, since not every value survives being a string.
      process.environment().keySet().retainAll(environment.keySet());
      return CommandResult.of(process);
    }

    @Override
    public double now() {
      return Threads.now();
    }

    @Override
    public void pause(double seconds) {
      Threads.pause(seconds);
    }
  }
}

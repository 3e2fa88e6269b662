package dtctp.planning;

import dtctp.core.Solution;
import dtctp.core.internal.OutputFile;
import dtctp.output.text.Cell;
import dtctp.output.text.TextTable;
import java.nio.file.Path;

/** The files that hold a plan. */
public final class AnswerFiles {
  private final Path schedule;
  private final Path gantt;
  private final Path progress;
  private final Path result;

  /** Refuses a folder that cannot take them, before any solving. */
  public AnswerFiles(Path folder, Path input) {
    OutputFolder out = new OutputFolder(folder, input);
    schedule = out.claim("schedule.csv");
    gantt = out.claim("gantt.svg");
    progress = out.claim("progress.csv");
    result = out.claim("result.json");
  }

  /** Without a plan nothing is written, so the files of an earlier run stay a matching set. */
  public void write(Answer answer) {
    Solution solution = answer.solution();
    if (solution == null) {
      return;
    }
    TextTable trace = new TextTable("seconds", "objective", "bound");
    answer.trace().forEach(p -> trace.add(Cell.fixed(p.seconds(), 4), p.objective(), p.bound()));
    OutputFile.write(result, AnswerJson.of(answer));
    OutputFile.write(schedule, AnswerText.schedule(solution).csv());
    OutputFile.write(progress, trace.csv());
    OutputFile.write(gantt, Gantt.svg(answer.problem(), solution));
  }
}

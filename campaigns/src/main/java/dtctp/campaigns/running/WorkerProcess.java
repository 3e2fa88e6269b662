package dtctp.campaigns.running;

import static java.nio.charset.StandardCharsets.UTF_8;

import dtctp.campaigns.process.JavaCommand;
import dtctp.campaigns.process.OutputTail;
import dtctp.campaigns.process.ProcessMemory;
import dtctp.campaigns.process.ProcessSample;
import dtctp.campaigns.process.ProcessTree;
import dtctp.campaigns.process.TemporaryFiles;
import dtctp.campaigns.process.Threads;
import dtctp.campaigns.store.Json;
import dtctp.campaigns.worker.WorkerEvent;
import dtctp.campaigns.worker.WorkerMain;
import dtctp.campaigns.worker.WorkerOrder;
import dtctp.core.InputException;
import dtctp.core.io.OutputFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/** The campaign's hold on one worker JVM and on everything that it starts. */
final class WorkerProcess {
  private final BlockingQueue<WorkerEvent> events = new LinkedBlockingQueue<>();
  private final Path scratch;
  private final ProcessTree tree;
  private final ServerSocketChannel server;
  private final Path socket;
  private final Process process;
  private final OutputTail output;
  private final Thread listener;

  private WorkerProcess(CampaignPaths paths, long heapMib) throws IOException {
    String mark = "DTCTP_WORKER_" + UUID.randomUUID().toString().replace("-", "");
    scratch = paths.scratch().resolve(mark);
    OutputFile.folder(scratch);
    tree = new ProcessTree(mark);
    server = ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(null);
    socket = ((UnixDomainSocketAddress) server.getLocalAddress()).getPath();
    List<String> options =
        List.of(
            "-Xmx" + heapMib + "m",
            "-Xms" + Math.min(256, heapMib / 4) + "m",
            "-XX:-ShrinkHeapInSteps",
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:-CreateCoredumpOnCrash",
            "-XX:ErrorFile=" + scratch.resolve("crash.log").toString().replace("%", "%%"),
            "-Djava.io.tmpdir=" + scratch);
    ProcessBuilder command =
        new ProcessBuilder(
            JavaCommand.of(
                options,
                WorkerMain.class,
                socket,
                mark,
                paths.results(),
                paths.specFolder(),
                scratch));
    command.environment().put(mark, "1");
    process = command.redirectErrorStream(true).start();
    output = new OutputTail(process.getInputStream());
    listener = Threads.start("events", this::listen);
  }

  static WorkerProcess start(CampaignPaths paths, long heapMib) {
    try {
      return new WorkerProcess(paths, heapMib);
    } catch (IOException e) {
      throw new InputException(
          "cannot start a worker (%s); mend that, then repeat the command to resume"
              .formatted(e.getMessage()),
          e);
    }
  }

  void send(WorkerOrder order) {
    output.clear();
    try {
      process.getOutputStream().write(Json.line(order).getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException dead) {
      // The monitor finds it dead, with its last words.
    }
  }

  @Nullable WorkerEvent poll(double seconds) {
    return Threads.poll(events, seconds);
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** How a dead worker ended. */
  String lastWords() {
    return "exit status " + process.exitValue() + "\n" + output.last();
  }

  long ownMib() {
    return ProcessMemory.residentMib(List.of(process.toHandle()), 0);
  }

  /** Exact only above the limit. */
  long descendantsMib(long limitMib) {
    return ProcessMemory.residentMib(tree.members(process.toHandle()), limitMib);
  }

  boolean isStopped() {
    return ProcessSample.of(process.toHandle()).stopped();
  }

  /** Kills what the worker has started, and leaves the worker. */
  void killDescendants() {
    tree.kill(process.toHandle());
  }

  /**
   * Kills it and its descendants, and removes its files. Events that it had sent can still be
   * polled.
   */
  synchronized void kill() {
    tree.members(process.toHandle()); // They are known from now on, also as orphans.
    process.toHandle().destroyForcibly();
    process.onExit().join();
    killDescendants();
    try {
      server.close();
      process.getOutputStream().close();
    } catch (IOException e) {
      // Neither has a reader any more.
    }
    Threads.join(listener, 1);
    TemporaryFiles.delete(socket);
    TemporaryFiles.delete(scratch);
  }

  private void listen() {
    try (server;
        BufferedReader lines = new BufferedReader(Channels.newReader(server.accept(), UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        events.add(Json.MAPPER.readValue(line, WorkerEvent.class));
      }
    } catch (IOException dead) {
      // It died before it connected, or in mid-line.
    }
  }
}

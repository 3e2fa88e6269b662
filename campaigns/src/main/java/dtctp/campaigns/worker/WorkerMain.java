package dtctp.campaigns.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dtctp.campaigns.process.ProcessTree;
import dtctp.campaigns.process.TemporaryFiles;
import dtctp.campaigns.process.Threads;
import dtctp.campaigns.store.Json;
import dtctp.campaigns.store.ProblemCache;
import dtctp.campaigns.store.Store;
import dtctp.core.InputException;
import dtctp.core.Problem;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * A worker makes one run after another. Its standard input closes when the campaign ends, even by
 * {@code kill -9}; it then ends its processes and itself, and removes its files.
 */
public final class WorkerMain {
  private final SocketChannel campaign;
  private final ProcessTree tree;
  private final Path scratch;

  private WorkerMain(SocketChannel campaign, ProcessTree tree, Path scratch) {
    this.campaign = campaign;
    this.tree = tree;
    this.scratch = scratch;
  }

  /** Takes the socket, the mark of its process tree, and the result, spec and scratch folders. */
  public static void main(String[] args) {
    Path socket = Path.of(args[0]);
    Path scratch = Path.of(args[4]);
    WorkerMain worker;
    try {
      SocketChannel campaign = SocketChannel.open(UnixDomainSocketAddress.of(socket));
      worker = new WorkerMain(campaign, new ProcessTree(args[1]), scratch);
    } catch (IOException campaignGone) {
      TemporaryFiles.delete(scratch);
      return;
    } finally {
      TemporaryFiles.delete(socket);
    }
    Runtime.getRuntime().addShutdownHook(new Thread(worker::clearUp));
    BlockingQueue<String> orders = new LinkedBlockingQueue<>();
    InputStream in = System.in;
    System.setIn(InputStream.nullInputStream());
    Threads.start("orders", () -> worker.listen(in, orders));
    try {
      worker.serve(orders, Path.of(args[2]), Path.of(args[3]));
    } catch (IOException | RuntimeException | Error e) {
      System.err.println(e);
      worker.halt();
    }
  }

  private void listen(InputStream in, BlockingQueue<String> orders) {
    try {
      new BufferedReader(new InputStreamReader(in, UTF_8)).lines().forEach(orders::add);
    } finally {
      halt();
    }
  }

  private void serve(BlockingQueue<String> orders, Path results, Path specFolder)
      throws IOException {
    Store store = Store.open(results);
    ProblemCache problems = new ProblemCache(store);
    BuiltInRunner builtIn = new BuiltInRunner(this::send, tree);
    OutsideRunner outside = new OutsideRunner(this::send, tree, store, specFolder, scratch);
    while (true) {
      String line = Threads.poll(orders, 60);
      if (line == null) {
        continue;
      }
      WorkerOrder order = Json.MAPPER.readValue(line, WorkerOrder.class);
      try {
        Problem problem = problems.of(order.task());
        send(
            order.task().solver().outside()
                ? outside.run(order.task(), problem)
                : builtIn.run(order, problem));
      } catch (InputException e) {
        send(WorkerEvent.of(WorkerEvent.Kind.SETUP_FAILED, String.valueOf(e.getMessage())));
      }
    }
  }

  private synchronized void send(WorkerEvent event) {
    ByteBuffer bytes = UTF_8.encode(Json.line(event));
    // An interrupt that a solver left on its thread would close the channel.
    boolean interrupted = Thread.interrupted();
    try {
      while (bytes.hasRemaining()) {
        campaign.write(bytes);
      }
    } catch (IOException campaignGone) {
      halt();
    }
    if (interrupted && event.kind() == WorkerEvent.Kind.IMPROVED) {
      Thread.currentThread().interrupt();
    }
  }

  private void halt() {
    try {
      clearUp();
    } finally {
      Runtime.getRuntime().halt(1);
    }
  }

  private void clearUp() {
    tree.end(ProcessHandle.current());
    TemporaryFiles.delete(scratch);
  }
}

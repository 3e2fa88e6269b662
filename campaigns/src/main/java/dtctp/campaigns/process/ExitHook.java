package dtctp.campaigns.process;

/** Work to do if the JVM is told to end, as by Ctrl-C, before this is closed. */
public final class ExitHook implements AutoCloseable {
  private final Thread thread;

  public ExitHook(Runnable work) {
    thread = new Thread(work, "exit");
    Runtime.getRuntime().addShutdownHook(thread);
  }

  /**
   * If the JVM is already ending, this never returns: the work that was cut short must not go on.
   */
  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(thread);
    } catch (IllegalStateException ending) {
      Threads.await(Thread.currentThread()::join);
    }
  }
}

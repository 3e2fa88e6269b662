package dtctp.campaigns.running;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dtctp.campaigns.store.Store;
import dtctp.core.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Lets one campaign at a time use a folder, since two would compete for the cores and the plan. The
 * system lifts the lock when its holder dies, so none is ever stale.
 */
final class FolderLock implements AutoCloseable {
  private final FileChannel channel;

  /** Waits for its turn. */
  FolderLock(Store store, Consumer<String> notes) {
    try {
      channel = FileChannel.open(file(store), CREATE, WRITE);
    } catch (IOException e) {
      throw new InputException(
          "cannot write in %s; check its permissions or choose another folder"
              .formatted(store.root),
          e);
    }
    try {
      if (channel.tryLock() == null) {
        notes.accept("another campaign is using this folder; waiting for it to end");
        channel.lock();
      }
    } catch (IOException e) {
      notes.accept("warning: this file system has no locks; start one campaign on it at a time");
    }
  }

  static boolean isHeld(Store store) {
    try (FileChannel channel = FileChannel.open(file(store), READ);
        FileLock lock = channel.tryLock(0, Long.MAX_VALUE, true)) {
      return lock == null;
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path file(Store store) {
    return store.root.resolve("lock");
  }
}

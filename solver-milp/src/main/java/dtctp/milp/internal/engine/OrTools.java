package dtctp.milp.internal.engine;

import com.google.ortools.Loader;
import com.sun.jna.Platform;
import dtctp.core.InputException;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** Loads the native half of OR-Tools. Call {@link #load} before touching any of its classes. */
public final class OrTools {
  private static final String ENTRY_POINT = "jniortools";
  private static final String FOLDER = "ortools-" + Platform.RESOURCE_PREFIX + "/";

  /** Windows does not look beside a library for those it needs, so they go first, in order. */
  private static final List<String> WINDOWS_LIBRARIES =
      List.of(
          "zlib1",
          "bz2",
          "abseil_dll",
          "re2",
          "libutf8_validity",
          "libprotobuf",
          "highs",
          "libscip",
          "ortools",
          ENTRY_POINT);

  private static boolean loaded;

  private OrTools() {}

  public static synchronized void load() {
    if (loaded) {
      return;
    }
    URL library = Loader.class.getResource("/" + FOLDER + System.mapLibraryName(ENTRY_POINT));
    if (library == null) {
      throw new InputException(
          "this installation has no OR-Tools for %s, which milp and benders need; install the archive for this platform, or use the solver exact"
              .formatted(Platform.RESOURCE_PREFIX));
    }
    if (!loadFromCache(library)) {
      // The library's own way: ten times slower, through a temporary folder.
      Loader.loadNativeLibraries();
    }
    loaded = true;
  }

  private static boolean loadFromCache(URL library) {
    try {
      if (!(library.openConnection() instanceof JarURLConnection jar)) {
        return false;
      }
      Path unpacked = NativeCache.ofUser().unpack(jar.getJarFile(), FOLDER);
      for (String name : Platform.isWindows() ? WINDOWS_LIBRARIES : List.of(ENTRY_POINT)) {
        System.load(unpacked.resolve(System.mapLibraryName(name)).toString());
      }
      return true;
    } catch (IOException | InvalidPathException | UnsatisfiedLinkError unusable) {
      return false;
    }
  }
}

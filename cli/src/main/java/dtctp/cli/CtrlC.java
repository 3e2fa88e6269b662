package dtctp.cli;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns the first Ctrl-C into a request. A shutdown hook could not, for the JVM is already going
 * down when it runs. The signal classes are reached by reflection, since javac warns of each
 * mention of them and offers no way to accept that.
 */
final class CtrlC {
  private @Nullable Object usual;

  private CtrlC() {}

  static <T> T during(Supplier<T> work, Runnable onInterrupt) {
    CtrlC key = new CtrlC();
    key.divert(onInterrupt);
    try {
      return work.get();
    } finally {
      key.restore();
    }
  }

  private synchronized void divert(Runnable onInterrupt) {
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          restore();
          onInterrupt.run();
          return proxy;
        };
    try {
      Class<?>[] types = {handlerType()};
      usual = install(Proxy.newProxyInstance(CtrlC.class.getClassLoader(), types, handler));
    } catch (ReflectiveOperationException e) {
      // This JVM keeps its signals to itself, so Ctrl-C simply quits.
    }
  }

  private synchronized void restore() {
    try {
      if (usual != null) {
        install(usual);
        usual = null;
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the signal handler could be set but not reset", e);
    }
  }

  /** Returns the handler that was replaced. */
  private static Object install(Object handler) throws ReflectiveOperationException {
    Class<?> signal = Class.forName("sun.misc.Signal");
    return signal
        .getMethod("handle", signal, handlerType())
        .invoke(null, signal.getConstructor(String.class).newInstance("INT"), handler);
  }

  private static Class<?> handlerType() throws ClassNotFoundException {
    return Class.forName("sun.misc.SignalHandler");
  }
}

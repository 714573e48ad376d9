package org.mailjustify.cli.plumbing;

import java.lang.reflect.Proxy;

/**
 * Unix signals. The JDK exports {@code sun.misc.Signal} for this (JEP 260), but javac warns of any
 * use of it in a way that cannot be suppressed, so it is reached by reflection.
 */
public final class UnixSignals {
  private UnixSignals() {}

  /**
   * Runs an action, in place of the JVM's own, at each signal with a name such as {@code HUP}.
   * Returns false if that cannot be: the system lacks the signal, or nohup(1) has us ignore it.
   */
  public static boolean handle(String name, Runnable action) {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      Object ours =
          Proxy.newProxyInstance(
              UnixSignals.class.getClassLoader(),
              new Class<?>[] {handler},
              (self, method, arguments) -> {
                if (method.getDeclaringClass() == Object.class) {
                  return method.invoke(action, arguments);
                }
                action.run();
                return null;
              });
      Object previous =
          signal
              .getMethod("handle", signal, handler)
              .invoke(null, signal.getConstructor(String.class).newInstance(name), ours);
      return !handler.getField("SIG_IGN").get(null).equals(previous);
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}

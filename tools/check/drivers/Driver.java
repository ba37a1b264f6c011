package lbs;

import java.io.*;
import java.lang.management.*;
import java.lang.reflect.*;
import java.util.*;

/**
 * The driver for Java: see ../subjects/driver.ts. Without LBS_OUTPUT, it runs the solution's own main. It is
 * given the folder of classes, the solution's package with a "." after it, and its outermost classes.
 */
public class Driver {
  public static void main(String[] args) throws Throwable {
    String prefix = args[1].equals(".") ? "" : args[1];
    List<String> own = Arrays.asList(args).subList(2, args.length);
    List<Method> candidates = new ArrayList<>();
    Method main = null;
    for (String file : new TreeSet<>(Arrays.asList(new File(args[0], prefix.replace('.', '/')).list()))) {
      if (!file.endsWith(".class") || !own.contains(file.split("[$.]")[0])) continue;
      Class<?> owner = Class.forName(prefix + file.replace(".class", ""), false, Driver.class.getClassLoader());
      for (Method method : owner.getDeclaredMethods()) {
        method.setAccessible(true);
        Class<?>[] takes = method.getParameterTypes();
        if (takes.length != 1 || method.isSynthetic()) continue;
        if (takes[0] == String[].class && method.getName().equals("main")) main = method;
        if (takes[0].isAssignableFrom(String.class) && isCandidate(method)) candidates.add(method);
      }
    }
    Map<String, Method> functions = new TreeMap<>();
    for (Method method : candidates) {
      boolean isUnique = candidates.stream().filter(other -> shortName(other).equals(shortName(method))).count() == 1;
      String owner = method.getDeclaringClass().getName().substring(prefix.length()).replace('$', '.');
      functions.put(isUnique ? shortName(method) : owner + "." + method.getName(), method);
    }
    if (System.getenv("LBS_OUTPUT") == null) {
      if (main == null) throw new Error("it has no main method");
      try {
        main.invoke(null, (Object) new String[0]);
      } catch (InvocationTargetException thrown) {
        throw thrown.getCause();
      }
      return;
    }

    PrintStream output = new PrintStream(new FileOutputStream(System.getenv("LBS_OUTPUT")), true, "UTF-8");
    String name = System.getenv("LBS_FUNCTION");
    PrintStream traces = System.err;
    System.setOut(new Silence());
    System.setErr(new Silence());
    String stage = "loading it";
    try {
      if (name == null) for (String each : functions.keySet()) output.println("function " + each);
      else {
        Class.forName(functions.get(name).getDeclaringClass().getName()); // runs its static initialisers
        stage = "it";
        serve(functions.get(name), output);
      }
    } catch (Throwable thrown) {
      while (thrown instanceof InvocationTargetException || thrown instanceof ExceptionInInitializerError)
        thrown = thrown.getCause();
      thrown.printStackTrace(traces);
      output.println("error " + stage + " threw " + thrown);
    }
    Runtime.getRuntime().halt(0);
  }

  static String shortName(Method method) {
    return method.getDeclaringClass().getSimpleName() + "." + method.getName();
  }

  /** Processor time in nanoseconds. Windows counts that too coarsely, so there it is the wall clock. */
  static long now(ThreadMXBean threads) {
    return File.separatorChar == '/' ? threads.getCurrentThreadCpuTime() : System.nanoTime();
  }

  static boolean isCandidate(Method method) {
    Class<?> gives = method.getReturnType();
    return !Modifier.isAbstract(method.getModifiers())
        && Arrays.asList(int.class, long.class, Integer.class, Long.class, String.class).contains(gives);
  }

  static void serve(Method solve, PrintStream output) throws Exception {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    double fill = Double.parseDouble(System.getenv("LBS_FILL"));
    BufferedReader inputs = new BufferedReader(new FileReader(System.getenv("LBS_INPUTS")));
    for (String input; (input = inputs.readLine()) != null; ) {
      Object first = null;
      double ms = 0;
      int calls = 0;
      for (long start = now(clock); calls == 0 || ms < fill; calls++) {
        Object owner = Modifier.isStatic(solve.getModifiers()) ? null : make(solve.getDeclaringClass());
        Object value = solve.invoke(owner, input);
        ms = (now(clock) - start) / 1e6;
        if (calls == 0) first = value;
      }
      output.println("answer " + ms / calls + " " + (first instanceof String ? "\"" + first + "\"" : first));
    }
  }

  /** A new object for each call, as on the sites. That of an inner class needs its outer one. */
  static Object make(Class<?> type) throws Exception {
    Class<?> outer = Modifier.isStatic(type.getModifiers()) ? null : type.getEnclosingClass();
    Constructor<?> make = outer == null ? type.getDeclaredConstructor() : type.getDeclaredConstructor(outer);
    make.setAccessible(true);
    return outer == null ? make.newInstance() : make.newInstance(make(outer));
  }

  /** Discards what is printed without formatting it. */
  static class Silence extends PrintStream {
    Silence() { super(new ByteArrayOutputStream()); }
    @Override public void write(int b) {}
    @Override public void write(byte[] bytes, int from, int length) {}
    @Override public void print(char c) {}
    @Override public void print(int n) {}
    @Override public void print(String text) {}
    @Override public void print(Object value) {}
    @Override public void println() {}
    @Override public void println(char c) {}
    @Override public void println(int n) {}
    @Override public void println(String text) {}
    @Override public void println(Object value) {}
    @Override public PrintStream format(String format, Object... values) { return this; }
  }
}

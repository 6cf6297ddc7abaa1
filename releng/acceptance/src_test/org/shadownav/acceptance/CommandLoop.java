package org.shadownav.acceptance;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.SynchronousBundleListener;

/**
 * The main class of a {@link ResidentProduct}. It starts the built product's Equinox framework
 * once, and then runs each command line that arrives on standard input.
 */
public final class CommandLoop {
  private static final ByteArrayOutputStream OUT = new ByteArrayOutputStream();
  private static final ByteArrayOutputStream ERR = new ByteArrayOutputStream();

  private CommandLoop() {}

  /** Ends when standard input does. */
  public static void main(String[] unused) {
    DataInputStream requests = new DataInputStream(new BufferedInputStream(System.in));
    DataOutputStream replies =
        new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
    PrintStream log = System.err;
    System.setIn(InputStream.nullInputStream());
    System.setOut(new PrintStream(OUT, true, StandardCharsets.UTF_8));
    System.setErr(new PrintStream(ERR, true, StandardCharsets.UTF_8));
    try {
      serve(startFramework(), requests, replies);
    } catch (Throwable failure) {
      log.print(ERR.toString(StandardCharsets.UTF_8));
      failure.printStackTrace(log);
    }
    Runtime.getRuntime().halt(0);
  }

  /** Does what Equinox's launcher does, short of running the application. */
  private static BundleContext startFramework() throws Exception {
    Path home = Path.of(System.getProperty("shadownav.home"));
    Path state = Path.of(System.getProperty("shadownav.state"));
    Properties configuration = new Properties();
    try (InputStream in = Files.newInputStream(home.resolve("configuration/config.ini"))) {
      configuration.load(in);
    }
    Map<String, String> properties = new HashMap<>();
    configuration.forEach((key, value) -> properties.put((String) key, (String) value));
    properties.put(
        "osgi.framework", "file:" + home.resolve(properties.get("osgi.framework").substring(5)));
    properties.put("osgi.install.area", "file:" + home + "/");
    properties.put("osgi.sharedConfiguration.area", "file:" + home + "/configuration/");
    properties.put("osgi.configuration.area", "file:" + state + "/");
    properties.put("osgi.configuration.cascaded", "true");
    properties.put("osgi.instance.area", "file:" + state + "/data/");
    // So that a command which another bundle contributes is a new object in each run.
    properties.put("ds.delayed.keepInstances", "false");
    properties.put("eclipse.ignoreApp", "true");
    properties.put("eclipse.application.launchDefault", "false");
    EclipseStarter.setInitialProperties(properties);
    return EclipseStarter.startup(new String[0], null);
  }

  private static void serve(
      BundleContext system, DataInputStream requests, DataOutputStream replies) throws Exception {
    Bundle cli =
        Stream.of(system.getBundles())
            .filter(bundle -> bundle.getSymbolicName().equals("org.shadownav.cli"))
            .findFirst()
            .orElseThrow();
    Method run =
        cli.loadClass("org.shadownav.cli.launch.Commands")
            .getMethod("run", String[].class, BundleContext.class);
    // Terminal keeps the streams that it finds when it is first used.
    Class.forName("org.shadownav.cli.Terminal", true, run.getDeclaringClass().getClassLoader());
    AtomicBoolean reusable = new AtomicBoolean(true);
    system.addBundleListener(
        (SynchronousBundleListener)
            event -> {
              if (event.getType() == BundleEvent.INSTALLED) {
                reusable.set(false);
              }
            });
    while (requests.read() >= 0) {
      String[] arguments = new String[requests.readInt()];
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = requests.readUTF();
      }
      replies.writeInt((Integer) run.invoke(null, arguments, cli.getBundleContext()));
      drain(OUT, replies);
      drain(ERR, replies);
      replies.writeBoolean(reusable.get());
      replies.flush();
    }
  }

  private static void drain(ByteArrayOutputStream printed, DataOutputStream replies)
      throws IOException {
    byte[] bytes = printed.toByteArray();
    printed.reset();
    replies.writeInt(bytes.length);
    replies.write(bytes);
  }
}

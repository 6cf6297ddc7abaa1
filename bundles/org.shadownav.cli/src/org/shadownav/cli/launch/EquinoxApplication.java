package org.shadownav.cli.launch;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;

/** Where Equinox starts the product. */
public final class EquinoxApplication implements IApplication {

  private static final int SECONDS_TO_STOP = 3;

  @Override
  public Object start(@Nullable IApplicationContext context) throws IOException {
    return runCommand();
  }

  /**
   * Runs the command line that the start script was given. {@code CommandLauncher} calls it too.
   */
  public static int runCommand() throws IOException {
    int status =
        Commands.run(
            Arguments.given(),
            FrameworkUtil.getBundle(EquinoxApplication.class).getBundleContext());
    // The bundles are stopped next, which would wait for ever on a plug-in that is stuck.
    CompletableFuture.delayedExecutor(SECONDS_TO_STOP, TimeUnit.SECONDS, Runnable::run)
        .execute(() -> Runtime.getRuntime().halt(status));
    return status;
  }

  @Override
  public void stop() {
    // A command holds nothing that outlives it, and its files are replaced whole or not at all.
  }
}

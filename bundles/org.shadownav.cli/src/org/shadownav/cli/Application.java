package org.shadownav.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;

/** Where Equinox starts the product. */
public final class Application implements IApplication {

  private static final int SECONDS_TO_STOP = 3;

  @Override
  public Object start(@Nullable IApplicationContext context) throws IOException {

    // The start script passes the arguments in a file, or Equinox would act on those it knows.
    Path file = Path.of(System.getProperty("shadownav.state"), "arguments");
    String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    String[] ended = text.split("\0", -1);
    int status =
        Main.run(
            Arrays.copyOf(ended, ended.length - 1),
            FrameworkUtil.getBundle(Application.class).getBundleContext());
    // Equinox now stops every bundle, and would wait for ever on a plug-in that is stuck.
    CompletableFuture.delayedExecutor(SECONDS_TO_STOP, TimeUnit.SECONDS, Runnable::run)
        .execute(() -> Runtime.getRuntime().halt(status));
    return status;
  }

  @Override
  public void stop() {
    // A command holds nothing that outlives it, and its files are replaced whole or not at all.
  }
}

package org.shadownav.plugins.p2;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLConnection;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.equinox.internal.p2.repository.Transport;
import org.jspecify.annotations.Nullable;

/**
 * Lets p2 read sites through Java's own connections, in place of the Eclipse Communication
 * Framework.
 */
final class UrlTransport extends Transport {
  private static final int MILLISECONDS = 30_000;

  /** p2 turns http into https. */
  private URLConnection connect(@Nullable URI uri) throws IOException, CoreException {
    URLConnection connection = getSecureLocation(uri).toURL().openConnection();
    connection.setUseCaches(false);
    connection.setConnectTimeout(MILLISECONDS);
    connection.setReadTimeout(MILLISECONDS);
    return connection;
  }

  @Override
  public InputStream stream(@Nullable URI uri, @Nullable IProgressMonitor monitor)
      throws FileNotFoundException, CoreException {
    try {
      return connect(uri).getInputStream();
    } catch (FileNotFoundException e) {
      throw e;
    } catch (IOException e) {
      throw new CoreException(Status.error(uri + " cannot be read", e));
    }
  }

  @Override
  public IStatus download(
      @Nullable URI uri, @Nullable OutputStream target, @Nullable IProgressMonitor monitor) {
    try (InputStream in = connect(uri).getInputStream()) {
      in.transferTo(target);
      return Status.OK_STATUS;
    } catch (IOException | CoreException e) {
      return Status.error(uri + " cannot be read", e);
    }
  }

  /** The present, since nothing is cached from one use to the next. */
  @Override
  public long getLastModified(@Nullable URI uri, @Nullable IProgressMonitor monitor)
      throws FileNotFoundException, CoreException {
    try (InputStream exists = stream(uri, monitor)) {
      return System.currentTimeMillis();
    } catch (FileNotFoundException e) {
      throw e;
    } catch (IOException e) {
      throw new CoreException(Status.error(uri + " cannot be read", e));
    }
  }
}

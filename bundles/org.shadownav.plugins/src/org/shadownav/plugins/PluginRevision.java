package org.shadownav.plugins;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/**
 * One version of the code that some plug-ins come from. It counts its users, so that a version that
 * has been replaced is unloaded only after the last of them has finished.
 */
public final class PluginRevision {
  private final String name;
  private final String version;
  private final Supplier<String> digester;
  private final Duration timeout;
  private final AtomicInteger hung = new AtomicInteger();
  private volatile String fingerprint = "";
  private int users;
  private Optional<Runnable> unloading = Optional.empty();

  /** The fingerprint is summed when first wanted. The timeout is that for one call. */
  public PluginRevision(String name, String version, Supplier<String> digester, Duration timeout) {
    this.name = name;
    this.version = version;
    this.digester = digester;
    this.timeout = timeout;
  }

  /** The bundle's symbolic name. */
  public String name() {
    return name;
  }

  public String version() {
    return version;
  }

  /** A SHA-256 of the content. */
  public String fingerprint() {
    if (fingerprint.isEmpty()) {
      fingerprint = digester.get();
    }
    return fingerprint;
  }

  Duration patience() {
    return timeout;
  }

  /** Calls that were given up on, and are still running. */
  AtomicInteger hung() {
    return hung;
  }

  /** Becomes a user, unless it is too late. */
  synchronized boolean enter() {
    if (users == 0 && unloading.isPresent()) {
      return false;
    }
    users++;
    return true;
  }

  synchronized void leave() {
    users--;
    unloadIfIdle();
  }

  /** Unloads it as soon as it has no user. */
  synchronized void retire(Runnable unload) {
    unloading = Optional.of(unload);
    unloadIfIdle();
  }

  private void unloadIfIdle() {
    if (users == 0) {
      // Not on the caller's thread, since a plug-in can hang as it stops.
      unloading.ifPresent(PluginThreads::start);
    }
  }

  /** Whether another has the same content. */
  boolean isSameAs(PluginRevision other) {
    return this == other
        || version.equals(other.version) && fingerprint().equals(other.fingerprint());
  }

  @Override
  public String toString() {
    return name + " " + version;
  }
}

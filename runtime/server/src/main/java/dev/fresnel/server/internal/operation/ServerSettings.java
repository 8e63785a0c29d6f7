package dev.fresnel.server.internal.operation;

import java.time.Duration;
import java.util.Set;

/** What {@code GraphQLServer.Builder} collected; its methods say what each setting means. */
public record ServerSettings(
    String host,
    int port,
    int threads,
    Set<String> origins,
    boolean csrfProtection,
    int bodyLimit,
    boolean gzip,
    int batchLimit,
    Duration idleTimeout,
    Duration shutdownTimeout) {

  /** The interval between heartbeats on an idle stream or WebSocket. */
  public Duration heartbeat() {
    return idleTimeout.dividedBy(6);
  }
}

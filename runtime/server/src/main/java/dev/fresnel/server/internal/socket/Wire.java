package dev.fresnel.server.internal.socket;

import java.util.concurrent.Executor;

/** What the protocol needs of a socket. No method blocks. */
interface Wire {

  /** Queues a message, and runs {@code written} if and when it has been written. */
  void send(String message, Runnable written);

  /** Closes the socket: with a code of the protocol's after the queued messages, else at once. */
  void close(int code, String reason);

  /** Runs work beside the socket's other operations. */
  Executor executor();
}

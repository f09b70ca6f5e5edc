package org.afpm.dev;

/** Ends the program with a message and a status. */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;

  Failure(String message) {
    this(message, 1);
  }

  /** The message is empty where another program has already spoken. */
  Failure(String message, int status) {
    super(message);
    this.status = status;
  }

  int status() {
    return status;
  }
}

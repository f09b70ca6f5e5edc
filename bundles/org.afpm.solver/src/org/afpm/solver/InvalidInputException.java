package org.afpm.solver;

/**
 * Input that the user has to change. The message names the file or parameter, its value and what
 * would be valid. The command exits with status 2.
 */
public class InvalidInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes the whole message for the user. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** Takes the whole message for the user, and the cause that {@code --debug} shows. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}

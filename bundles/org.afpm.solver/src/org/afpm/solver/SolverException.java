package org.afpm.solver;

/**
 * A computation that failed on valid input, such as an iteration that did not converge. The command
 * exits with status 1.
 */
public class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes the whole message for the user. */
  public SolverException(String message) {
    super(message);
  }

  /** Takes the whole message for the user, and the cause that {@code --debug} shows. */
  public SolverException(String message, Throwable cause) {
    super(message, cause);
  }
}

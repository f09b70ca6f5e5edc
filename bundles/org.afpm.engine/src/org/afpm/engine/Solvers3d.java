package org.afpm.engine;

import java.util.Comparator;
import java.util.Optional;
import org.afpm.solver.Contribution;
import org.afpm.solver.FieldSolver;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Progress;
import org.afpm.solver.SolveRequest;

/** The solvers that give the field in the whole machine. They hold a 3D model in Java's heap. */
public final class Solvers3d {
  private Solvers3d() {}

  /**
   * Whether it implements {@link FieldSolver#volumeField}, which a call would take seconds to tell.
   */
  public static boolean includes(Contribution contribution) {
    try {
      return contribution instanceof FieldSolver
          && contribution
                  .getClass()
                  .getMethod("volumeField", SolveRequest.class, double.class, Progress.class)
                  .getDeclaringClass()
              != FieldSolver.class;
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    } catch (LinkageError incompletePlugin) {
      return false;
    }
  }

  /** The same for the installed solver with an id. */
  public static boolean includes(Contributions installed, String id) {
    return installed.find(ContributionKind.SOLVER, id).filter(Solvers3d::includes).isPresent();
  }

  /** The id of the one that {@link #find} gives; bad input if there is none. */
  public static String choose(Contributions installed, String preferred) {
    return find(installed, preferred)
        .orElseThrow(() -> new InvalidInputException("No installed solver gives the field in 3D."))
        .id();
  }

  /** The preferred solver if it is one of them, and else the built-in one. */
  public static Optional<FieldSolver> find(Contributions installed, String preferred) {
    return installed.of(ContributionKind.SOLVER).stream()
        .filter(solver -> Contributions.builtIn(solver) || solver.id().equals(preferred))
        .filter(Solvers3d::includes)
        .min(Comparator.comparing(solver -> !solver.id().equals(preferred)));
  }
}

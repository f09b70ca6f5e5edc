package org.afpm.engine;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.afpm.io.Spelling;
import org.afpm.model.Parameters;
import org.afpm.model.Quantity;
import org.afpm.solver.Contribution;
import org.afpm.solver.Option;

/** What any contribution's description of itself has to satisfy. */
public final class ContributionCheck {
  /** The words that stand in the place of an id. */
  private static final Set<String> RESERVED = Set.of(Engine.NONE, Quantity.AUTO, "all");

  private ContributionCheck() {}

  /** The first fault, worded to follow the contribution's name in a sentence. */
  public static Optional<String> fault(Contribution contribution) {
    try {
      Optional<String> idFault = idFault(contribution.id());
      if (idFault.isPresent()) {
        return idFault;
      }
      if (contribution.name().isBlank() || contribution.version().isBlank()) {
        return Optional.of("has no name or no version");
      }
      Set<String> keys = new HashSet<>();
      return contribution.options().stream()
          .filter(option -> !keys.add(option.key()) || !valid(option))
          .findFirst()
          .map(
              option ->
                  "has the option "
                      + Spelling.quote(option.key())
                      + ", but an option needs a key of its own, of letters and digits, a label, help, and a default within its range");
    } catch (RuntimeException | LinkageError e) {
      return Optional.of("fails to describe itself: " + e);
    }
  }

  /** The same for an id alone. */
  public static Optional<String> idFault(String id) {
    if (!id.matches("[a-z][a-z0-9-]*")) {
      return Optional.of(
          "has the id "
              + Spelling.quote(id)
              + ", but an id is lower-case letters, digits and hyphens");
    }
    // An option's key begins with the id, so it could hide a parameter.
    if (RESERVED.contains(id)
        || Parameters.DESIGN.all().stream().anyMatch(each -> each.key().startsWith(id + "."))) {
      return Optional.of("has the id " + id + ", which is a word of the product");
    }
    return Optional.empty();
  }

  private static boolean valid(Option option) {
    if (!option.key().matches("[A-Za-z][A-Za-z0-9]*")
        || option.label() == null
        || option.help() == null) {
      return false;
    }
    if (option instanceof Option.Real real) {
      return real.unit() != null && real.min() <= real.standard() && real.standard() <= real.max();
    }
    return !(option instanceof Option.Whole whole)
        || whole.min() <= whole.standard() && whole.standard() <= whole.max();
  }
}

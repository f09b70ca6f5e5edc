package org.afpm.engine;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.afpm.io.Spelling;
import org.afpm.solver.Analysis;
import org.afpm.solver.Contribution;
import org.afpm.solver.Exporter;
import org.afpm.solver.Option;

/** What any contribution's description of itself has to satisfy. */
public final class ContributionCheck {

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
      if (!ContributionKind.of(contribution).isTask()
          && contribution.options().stream().anyMatch(Option.File.class::isInstance)) {
        return Optional.of("has a file as an option, which only analyses and exporters can have");
      }
      if (contribution instanceof Analysis analysis
          && analysis.figures().stream()
              .anyMatch(figure -> !figure.key().matches("[A-Za-z][\\w.]*"))) {
        return Optional.of("has a figure whose key is not letters, digits and dots");
      }
      if (contribution instanceof Exporter exporter
          && exporter.extensions().stream().anyMatch(each -> !each.matches("(?!afpm)[a-z0-9_]+"))) {
        return Optional.of(
            "has an extension that is the product's own, or not lower-case letters and digits");
      }
      Set<String> keys = new HashSet<>();
      return Task.options(contribution).stream()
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
    if (Ids.isWord(id)) {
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

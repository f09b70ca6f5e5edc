package org.afpm.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.afpm.solver.Contribution;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

/** The one place that asks OSGi for contributions. It is never loaded outside OSGi. */
final class OsgiServices {
  private OsgiServices() {}

  static Contributions contributions() {
    BundleContext context = FrameworkUtil.getBundle(OsgiServices.class).getBundleContext();
    List<Contribution> found = new ArrayList<>();
    ContributionKind.ALL.forEach(kind -> found.addAll(services(context, kind.type())));
    return new Contributions(found);
  }

  private static <T> List<T> services(BundleContext context, Class<T> type) {
    try {
      return context.getServiceReferences(type, null).stream()
          .map(context::getService)
          .filter(Objects::nonNull)
          .toList();
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException("There is no filter to be invalid", e);
    }
  }
}

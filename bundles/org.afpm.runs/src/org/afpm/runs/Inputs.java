package org.afpm.runs;

import java.util.List;
import org.afpm.model.Parameter;
import org.afpm.model.Parameters;
import org.afpm.model.design.Design;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Compares designs as the inputs of runs. */
public final class Inputs {
  private Inputs() {}

  /** Whether two designs differ in nothing but free text, such as their names and notes. */
  public static boolean same(Design first, Design second) {
    return EcoreUtil.equals(withoutText(first), withoutText(second));
  }

  /** The parameters of the later design that differ, each as "key old → new". */
  public static List<String> changes(Design before, Design after) {
    return Parameters.DESIGN.all().stream()
        .filter(
            each -> each.kind() != Parameter.Kind.TEXT && Parameters.DESIGN.applies(each, after))
        .filter(each -> !each.text(before).equals(each.text(after)))
        .map(each -> each.key() + " " + each.text(before) + " → " + each.text(after))
        .toList();
  }

  private static Design withoutText(Design design) {
    Design copy = EcoreUtil.copy(design);
    Parameters.DESIGN.all().stream()
        .filter(each -> each.kind() == Parameter.Kind.TEXT)
        .forEach(each -> each.set(copy, ""));
    return copy;
  }
}

package org.afpm.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.afpm.io.Spelling;
import org.afpm.model.design.DesignPackage;
import org.afpm.solver.InvalidInputException;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** All parameters of one kind of model: the annotated attributes of its root and of its parts. */
public final class Parameters {
  public static final Parameters DESIGN = new Parameters(DesignPackage.eINSTANCE.getDesign());

  private final Map<String, Parameter> byKey = new LinkedHashMap<>();

  public Parameters(EClass root) {
    collect(root, List.of());
  }

  private void collect(EClass type, List<EReference> path) {
    for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
      if (feature instanceof EAttribute attribute
          && attribute.getEAnnotation(Parameter.ANNOTATION) != null) {
        Parameter parameter = new Parameter(path, attribute);
        byKey.put(parameter.key(), parameter);
      } else if (feature instanceof EReference part && isPart(part)) {
        collect(part.getEReferenceType(), Stream.concat(path.stream(), Stream.of(part)).toList());
      }
    }
  }

  /** Whether a reference holds a part that every model has exactly once. */
  static boolean isPart(EReference reference) {
    return reference.isContainment() && reference.isRequired() && !reference.isMany();
  }

  /** Gives a model the parts that it lacks, with their defaults. */
  public static <T extends EObject> T complete(T root) {
    for (EReference part : root.eClass().getEAllContainments()) {
      if (isPart(part)) {
        if (!root.eIsSet(part)) {
          root.eSet(part, EcoreUtil.create(part.getEReferenceType()));
        }
        complete((EObject) root.eGet(part));
      }
    }
    return root;
  }

  /** In the order of their declaration. */
  public List<Parameter> all() {
    return List.copyOf(byKey.values());
  }

  public Optional<Parameter> find(String key) {
    return Optional.ofNullable(byKey.get(key));
  }

  /** The parameter with a key; an unknown key is bad input. */
  public Parameter get(String key) {
    Parameter parameter = byKey.get(key);
    if (parameter == null) {
      throw new InvalidInputException(
          Spelling.quote(key) + " is not a parameter." + Spelling.hint(key, byKey.keySet()));
    }
    return parameter;
  }

  /** Whether a parameter has any effect on this model. */
  public boolean applies(Parameter parameter, EObject root) {
    return parameter.condition().holds((key, value) -> has(get(key), root, value));
  }

  /** The values that apply and are unreadable or out of range. */
  public List<Problem> check(EObject root) {
    List<Problem> problems = new ArrayList<>();
    for (Parameter parameter : byKey.values()) {
      parameter.check(root).filter(problem -> applies(parameter, root)).ifPresent(problems::add);
    }
    return problems;
  }

  private static boolean has(Parameter parameter, EObject root, String value) {
    if (parameter.kind() != Parameter.Kind.NUMBER) {
      return parameter.text(root).equals(value);
    }
    try {
      return parameter.si(root) == parameter.dimension().parse(value);
    } catch (NumberFormatException unreadable) {
      return parameter.text(root).equalsIgnoreCase(value);
    }
  }
}

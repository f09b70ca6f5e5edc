package org.afpm.ui.forms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.afpm.io.Decimals;
import org.afpm.model.Parameter;
import org.afpm.model.Parameters;
import org.afpm.model.Problem;
import org.afpm.model.Quantity;
import org.afpm.solver.InvalidInputException;
import org.afpm.ui.Listeners;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Control;

/**
 * What forms show of a document, and how typing changes it. A text that the model refuses stays in
 * its field, with the reason, while the model keeps the value from before the typing.
 */
public class ParameterFields<T extends EObject> {
  private record Refusal(String text, String reason) {}

  private final ModelDocument<T> document;
  private final Parameters parameters;
  private final Map<String, Refusal> refusals = new LinkedHashMap<>();
  private final Listeners listeners = new Listeners();
  private String typedKey = "";
  private boolean followed;

  public ParameterFields(ModelDocument<T> document, Parameters parameters) {
    this.document = document;
    this.parameters = parameters;
  }

  /** The rows that apply to the model of this moment. */
  public List<FormField> fields() {
    return parameters.all().stream()
        .filter(each -> parameters.applies(each, model()))
        .map(each -> FormField.of(each, choices(each)))
        .toList();
  }

  /** The typed texts that the model refused, and the problems of the model itself. */
  public final List<Problem> problems() {
    List<Problem> problems = new ArrayList<>(refused());
    modelProblems().stream()
        .filter(problem -> !refusals.containsKey(problem.key()))
        .forEach(problems::add);
    return problems;
  }

  /** The texts in the form that are not in the model. */
  public final List<Problem> refused() {
    return refusals.entrySet().stream()
        .filter(
            entry ->
                parameters
                    .find(entry.getKey())
                    .map(each -> parameters.applies(each, model()))
                    .orElse(true))
        .map(entry -> new Problem(entry.getKey(), entry.getValue().reason()))
        .toList();
  }

  /** Calls the listener when anything that a form shows has changed. */
  public final void onChange(Control owner, Runnable listener) {
    if (!followed) {
      followed = true;
      document.onJump(owner, refusals::clear);
      document.onChange(owner, this::modelChanged);
    }
    listeners.add(owner, listener);
  }

  /** Tells the listeners of a change, such as newly found problems. */
  public final void changed() {
    listeners.fire();
  }

  /** Whether the forms only show their values. */
  public boolean readOnly() {
    return false;
  }

  protected final T model() {
    return document.model();
  }

  protected void modelChanged() {
    changed();
  }

  protected List<Problem> modelProblems() {
    return parameters.check(model());
  }

  protected List<String> choices(Parameter parameter) {
    return parameter.choices();
  }

  /** The text that the model holds for a key. */
  protected String stored(String key) {
    return parameters.get(key).text(model());
  }

  /** Stores a text in a copy of the model, or refuses it as bad input. */
  protected void store(T copy, String key, String text) {
    parameters.get(key).set(copy, text);
  }

  /** The SI value that {@code auto} stands for, where it is known. */
  protected OptionalDouble automatic(Parameter parameter) {
    return OptionalDouble.empty();
  }

  /** A few words to stand below a field, or none. */
  protected String remark(String key) {
    return "";
  }

  /** What a field holds. An automatic number is empty, so that its placeholder shows. */
  final String text(String key) {
    if (refusals.containsKey(key)) {
      return refusals.get(key).text();
    }
    return autoNumber(key).filter(each -> each.isAuto(model())).isPresent() ? "" : stored(key);
  }

  final String placeholder(String key) {
    if (key.equals("name")) {
      return "Name";
    }
    return autoNumber(key)
        .map(
            parameter -> {
              OptionalDouble value = automatic(parameter);
              return Quantity.AUTO
                  + (value.isEmpty()
                      ? ""
                      : ": " + Decimals.brief(parameter.dimension().toPlain(value.getAsDouble())));
            })
        .orElse("");
  }

  /** The value in the field's own unit, if it was typed in another. */
  final String conversion(String key) {
    return parameters
        .find(key)
        .filter(
            each ->
                each.kind() == Parameter.Kind.NUMBER
                    && !each.isAuto(model())
                    && each.check(model()).isEmpty())
        .filter(
            each ->
                !each.text(model())
                    .matches(
                        Decimals.SYNTAX + "\\s*(" + Pattern.quote(each.dimension().unit()) + ")?"))
        .map(each -> "= " + each.dimension().describe(each.si(model())))
        .orElse("");
  }

  /** Takes a field's text after a keystroke. */
  final void enter(FormField field, String text) {
    String key = field.key();
    if (!key.equals(typedKey)) {
      endTyping();
      typedKey = key;
    }
    String value = text.isBlank() && autoNumber(key).isPresent() ? Quantity.AUTO : text;
    refusals.remove(key);
    document.type(
        field.label(),
        copy -> {
          try {
            store(copy, key, value);
          } catch (InvalidInputException e) {
            refusals.put(
                key, new Refusal(text, text.isBlank() ? key + " needs a value." : e.getMessage()));
          }
        });
  }

  /** A refused text is a step of its own, so that undoing it costs no earlier edit. */
  final void endTyping() {
    if (refusals.containsKey(typedKey)) {
      document.keepTyping();
    } else {
      document.endTyping();
    }
  }

  private Optional<Parameter> autoNumber(String key) {
    return parameters
        .find(key)
        .filter(each -> each.kind() == Parameter.Kind.NUMBER && each.auto().isPresent());
  }
}

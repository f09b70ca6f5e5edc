package org.afpm.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.afpm.engine.AutoValues;
import org.afpm.engine.ContributionKind;
import org.afpm.engine.Contributions;
import org.afpm.engine.Engine;
import org.afpm.engine.OptionValues;
import org.afpm.model.Parameter;
import org.afpm.model.Parameters;
import org.afpm.model.Problem;
import org.afpm.model.design.Design;
import org.afpm.solver.Contribution;
import org.afpm.solver.FieldSolver;
import org.afpm.ui.forms.FormField;
import org.afpm.ui.forms.ModelDocument;
import org.afpm.ui.forms.ParameterFields;

/** The fields of a design: its parameters, and the options of the contributions that it uses. */
final class DesignFields extends ParameterFields<Design> {
  private final OpenDesign session;

  DesignFields(ModelDocument<Design> document, OpenDesign session) {
    super(document, Parameters.DESIGN);
    this.session = session;
  }

  @Override
  public List<FormField> fields() {
    List<FormField> fields = new ArrayList<>(super.fields());
    for (Parameter parameter : Parameters.DESIGN.all()) {
      if (parameter.kind() == Parameter.Kind.CONTRIBUTION) {
        chosen(parameter)
            .ifPresent(
                owner ->
                    owner
                        .options()
                        .forEach(
                            option -> fields.add(FormField.of(owner, option, parameter.page()))));
      }
    }
    return fields;
  }

  @Override
  public boolean readOnly() {
    return session.readOnly();
  }

  @Override
  protected void modelChanged() {
    session.edited();
  }

  @Override
  protected List<Problem> modelProblems() {
    return session.designProblems();
  }

  @Override
  protected List<String> choices(Parameter parameter) {
    return session.choices(parameter);
  }

  @Override
  protected String stored(String key) {
    return Parameters.DESIGN.find(key).isPresent()
        ? super.stored(key)
        : OptionValues.text(model(), key)
            .orElseGet(
                () ->
                    OptionValues.defaultText(session.engine().contributions().options().get(key)));
  }

  @Override
  protected void store(Design copy, String key, String text) {
    session.engine().set(copy, key, text);
  }

  @Override
  protected OptionalDouble automatic(Parameter parameter) {
    return session
        .machine()
        .map(machine -> AutoValues.of(parameter, model(), machine))
        .orElse(OptionalDouble.empty());
  }

  private Optional<? extends Contribution> chosen(Parameter parameter) {
    Contributions installed = session.engine().contributions();
    String id = parameter.text(model());
    if (parameter.isAuto(model())) {
      id =
          installed
              .find(ContributionKind.SOLVER, model().getSolver().getId())
              .flatMap(FieldSolver::preferredSlotting)
              .orElse(Engine.NONE);
    }
    return installed.find(ContributionKind.named(parameter.names()), id);
  }
}

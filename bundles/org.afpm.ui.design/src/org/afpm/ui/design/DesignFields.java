package org.afpm.ui.design;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.afpm.engine.AutoValues;
import org.afpm.engine.Contributions;
import org.afpm.engine.MaterialOverride;
import org.afpm.engine.OptionValues;
import org.afpm.engine.Solvers3d;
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
    String page = Parameters.DESIGN.get("solver.id").page();
    Contributions installed = session.engine().contributions();
    // The 3D view and the figures in 3D use a solver that the design need not name.
    Stream<FieldSolver> in3d = Solvers3d.find(installed, model().getSolver().getId()).stream();
    for (Contribution owner :
        Stream.concat(installed.namedBy(model()).stream(), in3d).distinct().toList()) {
      owner.options().forEach(option -> fields.add(FormField.of(owner, option, page)));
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

  @Override
  protected String remark(String key) {
    return MaterialOverride.of(model()).stream()
        .filter(each -> each.parameter().key().equals(key))
        .map(each -> "in place of %s’s %s".formatted(each.material(), each.hidden()))
        .findFirst()
        .orElse("");
  }
}

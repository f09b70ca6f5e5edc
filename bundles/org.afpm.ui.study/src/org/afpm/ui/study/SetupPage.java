package org.afpm.ui.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.afpm.engine.ContributionKind;
import org.afpm.engine.Engine;
import org.afpm.model.Parameter;
import org.afpm.model.Problem;
import org.afpm.model.study.Study;
import org.afpm.model.study.StudyGoal;
import org.afpm.model.study.StudyPackage;
import org.afpm.study.Studies;
import org.afpm.study.StudyPlan;
import org.afpm.ui.Controls;
import org.afpm.ui.Styles;
import org.afpm.ui.forms.ModelDocument;
import org.afpm.ui.forms.ParameterFields;
import org.afpm.ui.forms.ParameterForm;
import org.afpm.ui.study.EntryList.Field;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The study's parameters on the left, and its lists on the right. */
final class SetupPage {
  private static final StudyPackage META = StudyPackage.eINSTANCE;

  private final ModelDocument<Study> document;
  private final ParameterFields<Study> fields;
  private final SashForm page;
  private final Composite body;
  private final List<EntryList> lists = new ArrayList<>();
  private List<String> figures = List.of();

  SetupPage(Composite parent, ModelDocument<Study> document, Engine engine) {
    this.document = document;
    page = new SashForm(parent, SWT.HORIZONTAL);
    List<String> solvers = engine.contributions().ids(ContributionKind.SOLVER);
    fields =
        new ParameterFields<>(document, Studies.PARAMETERS) {
          @Override
          protected List<String> choices(Parameter parameter) {
            return parameter.kind() == Parameter.Kind.CONTRIBUTION
                ? Stream.concat(Stream.of(parameter.defaultText()), solvers.stream()).toList()
                : parameter.choices();
          }
        };
    new ParameterForm(page, fields, field -> true);
    body = Controls.scrolling(page);
    GridLayoutFactory.fillDefaults().extendedMargins(12, 14, 0, 10).spacing(0, 3).applyTo(body);
    page.setWeights(42, 58);
    List<String> keys = StudyPlan.variableKeys(engine);
    List<String> settings = StudyPlan.settingKeys(engine);
    createLists(() -> keys, () -> settings);
  }

  Control control() {
    return page;
  }

  /** The texts in the form that the study could not take. */
  List<Problem> refused() {
    return fields.refused();
  }

  /** Sets the results that objectives, constraints and holds offer. */
  void offer(List<String> keys) {
    figures = keys;
    lists.forEach(EntryList::refresh);
  }

  private void createLists(Supplier<List<String>> keys, Supplier<List<String>> settings) {
    Supplier<List<String>> results = () -> figures;
    heading(
        "Variables",
        "0.5:2:7 is seven steps, 0.5:2 any value between, N40,N52 a list, and ±0.1 or +-3% a tolerance.");
    list(
        Study::getVariables,
        study -> study.getVariables().add(Studies.variable("", "")),
        "Variable",
        Field.choice(META.getStudyVariable_Key(), "Parameter", 150, keys),
        Field.text(META.getStudyVariable_Values(), "Values", 110, "from:to:count"));
    heading(
        "Objectives",
        "A result, a parameter, or a quotient such as torque.mean/mass.magnets. Two or more give a Pareto front.");
    list(
        Study::getObjectives,
        study -> study.getObjectives().add(Studies.objective("", StudyGoal.MAXIMIZE)),
        "Objective",
        Field.choice(META.getStudyObjective_Figure(), "Figure", 160, results),
        Field.choice(
            META.getStudyObjective_Goal(),
            "Goal",
            100,
            () -> StudyGoal.VALUES.stream().map(StudyGoal::getLiteral).toList()));
    heading("Constraints", "In the figure’s own unit.");
    list(
        Study::getConstraints,
        study -> study.getConstraints().add(Studies.constraint("", "", "")),
        "Constraint",
        Field.choice(META.getStudyConstraint_Figure(), "Figure", 130, results),
        Field.text(META.getStudyConstraint_Min(), "At least", 56, ""),
        Field.text(META.getStudyConstraint_Max(), "At most", 56, ""));
    heading(
        "Held constant",
        "In each design a parameter is adjusted until the figure has the value, or else the base design’s.");
    list(
        Study::getHolds,
        study -> study.getHolds().add(Studies.hold("loss.copper", "", "operation.current")),
        "Hold",
        Field.choice(META.getStudyHold_Figure(), "Figure", 105, results),
        Field.text(META.getStudyHold_Value(), "Value", 40, "base"),
        Field.choice(META.getStudyHold_By(), "By adjusting", 125, keys));
    heading(
        "Changes to the base design",
        "They apply to every design of this study. The options of its analyses go here too.");
    list(
        Study::getSettings,
        study -> study.getSettings().add(Studies.setting("", "")),
        "Change",
        Field.choice(META.getStudySetting_Key(), "Parameter", 150, settings),
        Field.text(META.getStudySetting_Value(), "Value", 110, ""));
  }

  private void heading(String title, String help) {
    Label heading = Styles.heading(new Label(body, SWT.NONE));
    heading.setText(title);
    GridDataFactory.fillDefaults().indent(0, 10).applyTo(heading);
    Label text = Styles.muted(Controls.paragraph(body));
    text.setFont(Styles.font(0.9, SWT.NORMAL));
    text.setText(help);
  }

  private void list(
      Function<Study, List<? extends EObject>> entries,
      Consumer<Study> add,
      String noun,
      Field... columns) {
    EntryList list = new EntryList(body, document, entries, add, noun, List.of(columns), this::fit);
    Controls.wide(list);
    lists.add(list);
  }

  private void fit() {
    body.layout(true, true);
    Controls.fitHeight(body);
  }
}

package org.afpm.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.afpm.acceptance.SharedSettings;
import org.afpm.measure.Designs;
import org.afpm.model.Parameter;
import org.afpm.model.Parameters;
import org.afpm.model.design.Design;
import org.afpm.solver.data.Result;

/** A new design from any subset of settings that a real machine could have. */
class TemplateTest {
  private static final String[] TOPOLOGIES = {
    "single-sided", "double-stator", "yasa", "torus-nn", "torus-ns", "coreless"
  };

  /** Any subset of the dimensions of one example, so that they do not contradict each other. */
  @Provide
  Arbitrary<Map<String, String>> subsets() {
    Map<String, Design> examples =
        Stream.of("he", "tak", "metu", "gong", "ni")
            .collect(
                Collectors.toMap(
                    name -> name, name -> Designs.example(name, ""), (a, b) -> a, TreeMap::new));
    return Arbitraries.of(examples.keySet())
        .flatMap(
            name -> {
              Design design = examples.get(name);
              List<Parameter> own =
                  Parameters.DESIGN.all().stream()
                      .filter(
                          parameter ->
                              Parameters.DESIGN.applies(parameter, design)
                                  && !parameter.text(design).equals(parameter.defaultText())
                                  && parameter.kind() != Parameter.Kind.TEXT)
                      .toList();
              return Arbitraries.subsetOf(own.stream().map(Parameter::key).toList())
                  .map(
                      keys -> {
                        Map<String, String> settings =
                            new TreeMap<>(Map.of("topology", design.getTopology().getLiteral()));
                        keys.forEach(
                            key -> settings.put(key, Parameters.DESIGN.get(key).text(design)));
                        return settings;
                      });
            });
  }

  @Property(tries = 200, seed = "3", shrinking = ShrinkingMode.OFF)
  void anySubsetOfAMachineIsCompletedAndKept(@ForAll("subsets") Map<String, String> settings) {
    Design design = Designs.ENGINE.create(settings);
    assertEquals(List.of(), Snapshot.of(design).problems());
    settings.forEach((key, text) -> assertEquals(text, Parameters.DESIGN.get(key).text(design)));
  }

  @Provide
  Arbitrary<String> outlines() {
    return Combinators.combine(
            Arbitraries.of(TOPOLOGIES).map(word -> "topology=" + word),
            Arbitraries.of(
                "",
                "outerDiameter=50",
                "outerDiameter=240",
                "outerDiameter=900",
                "innerDiameter=40",
                "innerDiameter=1500"),
            Arbitraries.of("", "", "poles=8", "poles=20", "poles=28"),
            Arbitraries.of(
                "",
                "",
                "drive.dcVoltage=800",
                "operation.current=20",
                "cooling.kind=liquid",
                "winding.layers=1",
                "rotor.mounting=inset",
                "winding.turns=12"))
        .as((a, b, c, d) -> String.join(" ", a, b, c, d));
  }

  @Property(tries = 40, seed = "5", shrinking = ShrinkingMode.OFF)
  void aNewMachineLastsAtItsWorkingPointWithinItsVoltage(@ForAll("outlines") String settings) {
    Result result = Designs.run(Designs.create(SharedSettings.COARSE + settings));
    assertEquals(
        List.of(),
        result.warnings().stream()
            .filter(
                warning ->
                    warning.contains("cannot last")
                        || warning.contains("DC voltage")
                        || warning.contains("on load"))
            .toList());
    assertTrue(result.value("efficiency") > 50, "efficiency " + result.value("efficiency"));
    assertTrue(result.value("torque.mean") > 0.15 * result.value("torque.continuous"));
  }
}

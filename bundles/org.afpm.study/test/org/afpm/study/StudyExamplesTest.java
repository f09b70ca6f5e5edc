package org.afpm.study;

import static org.afpm.acceptance.Tolerance.assertMet;
import static org.afpm.acceptance.Tolerance.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.afpm.measure.Designs;
import org.afpm.measure.study.ExampleStudies;
import org.afpm.measure.study.StudyValidation;
import org.afpm.model.Quantity;
import org.afpm.model.study.Study;
import org.afpm.model.study.StudyVariable;
import org.afpm.solver.data.Result;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example studies, with fewer or coarser designs where that keeps the tests quick. */
@Tag("slow")
class StudyExamplesTest {
  private static void coarse(Study study) {
    Designs.settings("slice-fem.positions=3 slice-fem.refinement=0.5 solver.coreLoss=none")
        .forEach((key, value) -> study.getSettings().add(Studies.setting(key, value)));
  }

  /** The signs of the steps from row to row. */
  private static String trend(List<StudyRow> rows, String key) {
    return IntStream.range(1, rows.size())
        .mapToObj(i -> rows.get(i).value(key) > rows.get(i - 1).value(key) ? "+" : "-")
        .collect(Collectors.joining());
  }

  private static void assertTrends(List<StudyRow> rows, String linkage, String torque) {
    assertTrue(
        trend(rows, "fluxLinkage.fundamental").matches(linkage),
        trend(rows, "fluxLinkage.fundamental"));
    assertTrue(trend(rows, "torque.mean").matches(torque), trend(rows, "torque.mean"));
    rows.forEach(
        row -> assertWithin(1e-3, rows.get(0).value("loss.copper"), row.value("loss.copper")));
  }

  @Test
  void allAreValid() {
    for (String file :
        ExampleStudies.path("any")
            .getParent()
            .toFile()
            .list((folder, name) -> name.endsWith(".afpmstudy"))) {
      assertEquals(
          List.of(),
          ExampleStudies.plan(file.replace(".afpmstudy", ""), study -> {}).notes(),
          file);
    }
  }

  /** He and others, section V, A to F. */
  @ParameterizedTest
  @CsvSource({
    "he-gap, -+, -+",
    "he-split-ratio, -+, -+",
    "he-arc, \\++, \\++",
    "he-magnet-height, \\++, \\++",
    "he-slot-width, -+, \\++-+",
    "he-tooth-height, -+, \\++"
  })
  void hesSweepsHaveThePapersTrends(String name, String linkage, String torque) {
    assertTrends(
        ExampleStudies.rows(ExampleStudies.plan(name, study -> study.setSolver("mec"))),
        linkage,
        torque);
    assertTrends(
        ExampleStudies.rows(
            ExampleStudies.plan(
                name,
                study -> {
                  coarse(study);
                  study.getSettings().add(Studies.setting("solver.slices", "2"));
                  StudyVariable variable = study.getVariables().get(0);
                  variable.setValues(variable.getValues().replaceFirst("\\d+$", "3"));
                })),
        linkage,
        torque);
  }

  @Test
  void theTorqueSettlesFromFourSlicesUp() {
    assertMet(
        StudyValidation.slices(
            study -> {
              coarse(study);
              study.getVariables().get(0).setValues("4,8");
            }));
  }

  @Test
  void nisOptimumHasThePapersAngleAndBeatsItsPointAtEqualVolume() {
    StudyRow best =
        ExampleStudies.run(
                ExampleStudies.plan(
                    "ni-optimum",
                    study -> {
                      study.setPopulation(new Quantity("8"));
                      study.setGenerations(new Quantity("7"));
                    }))
            .summary()
            .front()
            .get(0);
    Result papers = Designs.run(Designs.example("ni", "solver.id=subdomain"));
    assertEquals(55, best.value("magnet.sideAngle"), 10);
    assertTrue(best.value("torque.mean") >= papers.value("torque.mean"));
    assertWithin(1e-3, papers.value("mass.magnets"), best.value("mass.magnets"));
  }

  @Test
  void taksFrontTradesTorqueDensityForEfficiency() {
    StudyRunner.Finished finished =
        ExampleStudies.run(
            ExampleStudies.plan(
                "tak-front",
                study -> {
                  study.setPopulation(new Quantity("24"));
                  study.setGenerations(new Quantity("10"));
                  study.setVerifyCount(new Quantity("1"));
                }));
    List<StudyRow> front = finished.summary().front();
    assertTrue(
        front.size() > 2
            && trend(front, "torqueDensity").matches("-+")
            && trend(front, "efficiency").matches("\\++"));
    assertTrue(front.stream().allMatch(row -> row.value("torque.mean") >= 212));
    StudyRow verified = finished.verified().get(0);
    assertEquals(front.get(0).settings(), verified.settings());
    assertTrue(
        verified.find("cogging.peakToPeak").isPresent(), "Only slice-fem gives the cogging torque");
  }
}

package org.afpm.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.afpm.ui.api.Panel;
import org.afpm.ui.api.PanelView;
import org.afpm.ui.api.ShownDesign;
import org.junit.jupiter.api.Test;

/** What {@code ApiCompatibilityTest} does for the API that needs no window. */
class PanelApiTest {
  private static List<String> methods(Class<?> type) {
    return Stream.of(type.getDeclaredMethods())
        .map(method -> method.toGenericString().replaceAll("public |(\\w+\\.)+", ""))
        .sorted()
        .toList();
  }

  @Test
  void aPanelHasNoFurtherDuties() {
    assertEquals(
        List.of("abstract void create(Composite)", "abstract void show(ShownDesign)"),
        methods(Panel.class).stream().filter(method -> method.startsWith("abstract")).toList());
    assertEquals("org.afpm.ui.api.PanelView", PanelView.class.getName());
  }

  @Test
  void aShownDesignKeepsWhatItOffers() {
    List<String> offered = methods(ShownDesign.class);
    assertTrue(
        offered.containsAll(
            List.of(
                "abstract Path file()",
                "abstract Machine machine()",
                "abstract Optional<Result> result()",
                "abstract Optional<String> solver()",
                "abstract void set(String,Map<String, String>)")),
        offered.toString());
  }
}

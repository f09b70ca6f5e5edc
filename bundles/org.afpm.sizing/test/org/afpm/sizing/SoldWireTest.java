package org.afpm.sizing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class SoldWireTest {
  private static final double MM = 1e-3;

  private static Optional<SoldWire> round(double squareMillimetres, double size) {
    return SoldWire.filling(true, squareMillimetres * MM * MM, size * MM, OptionalInt.empty());
  }

  @Test
  void aWireThatFitsIsTakenAlone() {
    assertEquals(
        Map.of("winding.strands", "1", "winding.wireDiameter", "1.12"),
        round(1, 2).orElseThrow().keys());
  }

  @Test
  void manyStrandsAreALitz() {
    // 127 strands of 0.1 mm would fit, and five bunches of 25 do.
    assertEquals(new SoldWire(true, 1e-4, 1e-4, 125), round(1, 0.1).orElseThrow());
  }

  @Test
  void everyRoomIsFilledWellWithStrandsOfTheSeries() {
    for (double area : DoubleStream.iterate(0.01, a -> a < 60, a -> 1.03 * a).toArray()) {
      for (double size : new double[] {0.1, 0.33, 2}) {
        SoldWire wire = round(area, size).orElseThrow();
        double diameter = wire.width() / MM;
        double fill = wire.strands() * Math.PI / 4 * diameter * diameter / area;
        assertTrue(fill >= 0.9 && fill <= 1 && diameter <= size + 1e-9, area + " " + wire);
        double step = 20 * Math.log10(diameter);
        assertEquals(Math.rint(step), step, 0.15, wire::toString);
        assertTrue(wire.strands() <= 12 || wire.strands() % 5 == 0, wire::toString);
      }
    }
  }

  @Test
  void aFixedCountStays() {
    assertEquals(
        Map.of("winding.strands", "17", "winding.wireDiameter", "0.25"),
        SoldWire.filling(true, MM * MM, 0.1 * MM, OptionalInt.of(17)).orElseThrow().keys());
  }

  @Test
  void nothingIsSoldUnderTheThinnestSize() {
    assertEquals(Optional.empty(), round(1e-4, 1));
    assertEquals(Optional.empty(), SoldWire.filling(false, 1.5 * MM * MM, MM, OptionalInt.empty()));
  }
}

package com.example.afpm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.afpm.library.MachineDesign;
import org.afpm.testkit.Contract;
import org.junit.jupiter.api.Test;

class ExamplesTest {
  @Test
  void bothKeepTheContract() {
    Contract.verify(new ChargeSolver());
    Contract.verify(new SteinmetzLoss());
  }

  @Test
  void chargesAgreeWithFiniteElementsOnIdealIron() {
    // Endless discs are a fair model of real ones only across a short gap.
    MachineDesign design =
        MachineDesign.create(
            Map.of(
                "topology", "coreless",
                "rotor.material", "linear:10000",
                "magnet.thickness", "2",
                "stator.thickness", "2"));
    double expected = design.run().value("backEmf.fundamental");
    MachineDesign own = design.using(new ChargeSolver()).with("solver.id", "charges");
    assertEquals(expected, own.run().value("backEmf.fundamental"), 0.015 * expected);
  }

  @Test
  void theOthersKeepTheContract() {
    List<MachineDesign> designs = List.of(MachineDesign.create(Map.of("topology", "single-sided")));
    Stream.of(new BurstCheck(), new GapScatter(), new DataSheet(), new BurstPanel())
        .forEach(each -> Contract.verify(each, designs));
  }
}

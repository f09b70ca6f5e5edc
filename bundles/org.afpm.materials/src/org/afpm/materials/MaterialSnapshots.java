package org.afpm.materials;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.afpm.io.Decimals;
import org.afpm.model.material.ConductorEntry;
import org.afpm.model.material.MagnetEntry;
import org.afpm.model.material.Material;
import org.afpm.model.material.SteelEntry;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.data.Samples;
import org.afpm.solver.material.Conductor;
import org.afpm.solver.material.MagnetMaterial;
import org.afpm.solver.material.MagnetisationCurve;
import org.afpm.solver.material.Steel;

/** Turns stored materials into the immutable ones that solvers take. */
public final class MaterialSnapshots {
  private static final String LINEAR = "linear:";

  // What an entry that lacks a figure is taken to have: silicon steel, sintered NdFeB, copper.
  private static final double STEEL_DENSITY = 7650;
  private static final double STEEL_CONDUCTIVITY = 25;
  private static final double MAGNET_DENSITY = 7500;
  private static final double MAGNET_CONDUCTIVITY = 9;
  private static final double CONDUCTOR_DENSITY = 8933;
  private static final double CONDUCTOR_CONDUCTIVITY = 401;

  private MaterialSnapshots() {}

  /** Whether a name stands for an ideal steel, which no library holds. */
  public static boolean isLinear(String name) {
    return name.startsWith(LINEAR);
  }

  /** The lossless steel that {@code linear:MUR} names. */
  public static Steel linearSteel(String name) {
    double permeability;
    try {
      permeability = Decimals.parse(name.substring(LINEAR.length()).strip());
    } catch (NumberFormatException e) {
      throw new InvalidInputException("its relative permeability " + e.getMessage(), e);
    }
    if (permeability < 1 || permeability > 1e9) {
      throw new InvalidInputException("its relative permeability must be from 1 to 1e9");
    }
    return new Steel(
        name,
        MagnetisationCurve.linear(permeability),
        STEEL_DENSITY,
        OptionalDouble.empty(),
        Optional.empty(),
        STEEL_CONDUCTIVITY,
        OptionalDouble.empty());
  }

  /** Why solvers cannot use an entry, as a clause such as "its B-H curve does not rise". */
  public static Optional<String> fault(Material entry) {
    if (entry instanceof SteelEntry steel) {
      Samples h = steel.getFieldStrength();
      Samples b = steel.getFluxDensity();
      if (h == null || b == null || h.size() != b.size() || h.size() < 2) {
        return Optional.of("it has no B-H curve");
      }
      boolean rises =
          h.get(0) == 0
              && b.get(0) == 0
              && h.finite()
              && b.finite()
              && IntStream.range(1, h.size())
                  .allMatch(i -> h.get(i) > h.get(i - 1) && b.get(i) > b.get(i - 1));
      return rises ? Optional.empty() : Optional.of("its B-H curve does not rise from the origin");
    }
    if (entry instanceof MagnetEntry magnet) {
      return magnet.getRemanence() > 0 && magnet.getRecoilPermeability() >= 1
          ? Optional.empty()
          : Optional.of("it needs a remanence above 0 and a recoil permeability of at least 1");
    }
    return optional(entry.getResistivity()).orElse(0) > 0
        ? Optional.empty()
        : Optional.of("it has no resistivity");
  }

  /** Takes an entry without a {@link #fault}. */
  public static Steel steel(SteelEntry entry) {
    return new Steel(
        entry.getName(),
        BhCurves.of(entry.getFieldStrength(), entry.getFluxDensity()),
        optional(entry.getDensity()).orElse(STEEL_DENSITY),
        optional(entry.getResistivity()),
        Optional.empty(),
        optional(entry.getThermalConductivity()).orElse(STEEL_CONDUCTIVITY),
        optional(entry.getPrice()));
  }

  /** Takes an entry without a {@link #fault}, and the design's overrides of two of its figures. */
  public static MagnetMaterial magnet(
      MagnetEntry entry, OptionalDouble remanence, OptionalDouble recoil) {
    return new MagnetMaterial(
        entry.getName(),
        remanence.orElse(entry.getRemanence()),
        recoil.orElse(entry.getRecoilPermeability()),
        entry.getRemanenceCoefficient(),
        optional(entry.getCoercivity()),
        entry.getCoercivityCoefficient(),
        entry.getKneeRatio(),
        optional(entry.getMaxTemperature()),
        optional(entry.getDensity()).orElse(MAGNET_DENSITY),
        optional(entry.getResistivity()),
        optional(entry.getThermalConductivity()).orElse(MAGNET_CONDUCTIVITY),
        optional(entry.getPrice()));
  }

  /** Takes an entry without a {@link #fault}. */
  public static Conductor conductor(ConductorEntry entry) {
    return new Conductor(
        entry.getName(),
        entry.getResistivity(),
        entry.getResistivityCoefficient(),
        optional(entry.getDensity()).orElse(CONDUCTOR_DENSITY),
        optional(entry.getThermalConductivity()).orElse(CONDUCTOR_CONDUCTIVITY),
        optional(entry.getPrice()));
  }

  private static OptionalDouble optional(Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}

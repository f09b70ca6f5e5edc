package org.afpm.cli;

import java.util.Locale;
import java.util.Map;
import org.afpm.engine.ContributionKind;
import org.afpm.io.Spelling;

/** The kinds of plug-in that have a project to start from. */
enum Starter {
  SOLVER("GapCircuit", "afpm run motor.afpm --solver @ID@"),
  LEAKAGE("FixedLeakage", "afpm run motor.afpm --set solver.leakage=@ID@"),
  SLOTTING("CarterSlots", "afpm run motor.afpm --set solver.slotting=@ID@"),
  SATURATION("DampedIteration", "afpm run motor.afpm --set solver.saturation=@ID@"),
  LOSS("PeakLoss", "afpm run motor.afpm --set solver.coreLoss=@ID@"),
  IMPORTER("MagnetList", "afpm material import magnets.txt --library user"),
  EVALUATION("RimSpeed", "afpm run motor.afpm --set @ID@.limit=50"),
  ANALYSIS("WiderGap", "afpm analyse @ID@ motor.afpm --option wider=0.5"),
  EXPORTER("MainSizes", "afpm export motor.afpm --format @ID@ --out motor.txt"),
  VIEW("TorquePanel", "afpm motor.afpm"),
  PAGE("TorquePanel", "afpm motor.afpm");

  private final String type;
  private final String use;

  /** Takes the name of its class, and a command that tries it. */
  Starter(String type, String use) {
    this.type = type;
    this.use = use;
  }

  static Starter named(String word) {
    return Spelling.choice("--kind", word, values());
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  String type() {
    return type;
  }

  String use() {
    return use;
  }

  /** The template by which the product finds it, with its place among the project's resources. */
  Map.Entry<String, String> registration() {
    return this == VIEW || this == PAGE
        ? Map.entry(word() + ".xml", "plugin.xml")
        : Map.entry(
            "services", "META-INF/services/" + ContributionKind.named(word()).type().getName());
  }
}

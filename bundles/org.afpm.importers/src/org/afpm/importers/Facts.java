package org.afpm.importers;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.afpm.io.Decimals;
import org.afpm.io.Spelling;
import org.afpm.io.table.CsvText;
import org.afpm.solver.material.MaterialData;
import org.afpm.solver.material.MaterialData.Figure;

/**
 * The lines around tables that give a material's name and figures, such as "Density: 7650 kg/m³".
 */
final class Facts {
  private static final int LONGEST_FACT = 200;
  private static final Pattern PROSE =
      Pattern.compile(
          "(?is)(material name|material|name|grade|werkstoff|source|notes?|comment|description)(?:\\s*[:=] ?|\t)(.*)");
  private static final Pattern FIGURE =
      Pattern.compile(
          "(\\p{L}[\\p{L} _]*?)\\s*(?:[(\\[](.*?)[)\\]])?\\s*[:=]?\\s*("
              + Decimals.SYNTAX
              + ")\\s*(.*)");
  private static final Map<String, Figure> KEYS =
      new HashMap<>(
          Map.of(
              "massdensity",
              Figure.DENSITY,
              "dichte",
              Figure.DENSITY,
              "thickness",
              Figure.SHEET_THICKNESS,
              "laminationthickness",
              Figure.SHEET_THICKNESS,
              "dicke",
              Figure.SHEET_THICKNESS,
              "electricalresistivity",
              Figure.RESISTIVITY,
              "recoilpermeability",
              Figure.PERMEABILITY));
  private static final Map<String, Double> PER_KELVIN =
      Map.of("%/k", 0.01, "%/°c", 0.01, "1/k", 1.0, "/k", 1.0);

  static {
    Stream.of(Figure.values()).forEach(figure -> KEYS.put(key(figure.name()), figure));
  }

  private final Map<Figure, Double> figures = new EnumMap<>(Figure.class);
  private final List<String> sources = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> unread = new ArrayList<>();
  private String name = "";

  static boolean isProse(String line) {
    return line.matches("(?is)(source|notes?|comment|description)\\s*:.*");
  }

  static boolean isFact(String line) {
    Matcher figure = FIGURE.matcher(line);
    return PROSE.matcher(line).matches()
        || figure.matches() && KEYS.containsKey(key(figure.group(1)));
  }

  /** The name that these rows give a material. */
  static Optional<String> nameIn(List<List<String>> rows) {
    Facts facts = new Facts();
    facts.read(rows);
    return Optional.of(facts.name).filter(name -> !name.isBlank());
  }

  void read(List<List<String>> rows) {
    for (List<String> cells : rows) {
      List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
      String line = String.join(" ", filled);
      // A row of headings may start with "Material" too, but has more than two cells.
      Matcher prose =
          PROSE.matcher(
              filled.size() == 2 && filled.get(0).matches("[\\p{L} ]+")
                  ? String.join("\t", filled)
                  : line);
      if (prose.matches()) {
        String text = CsvText.restored(prose.group(2));
        switch (key(prose.group(1))) {
          case "source" -> sources.add(text);
          case "note", "notes", "comment", "description" -> notes.add(text);
          default -> name = text.strip();
        }
      } else if (line.length() <= LONGEST_FACT) {
        readFigure(line);
      }
    }
  }

  private void readFigure(String line) {
    Matcher fact = FIGURE.matcher(line);
    Figure figure = fact.matches() ? KEYS.get(key(fact.group(1))) : null;
    if (figure == null) {
      return;
    }
    String number = fact.group(3);
    String unit =
        Unit.plain(
            Objects.requireNonNullElse(fact.group(2), fact.group(4)).replaceAll("[\\[\\]]", ""));
    OptionalDouble value = Numerals.find(number);
    Double factor = units(figure).get(unit);
    if (figure == Figure.DENSITY && factor != null && value.isPresent()) {
      // No solid has 7.65 kg/m³ or 7650 g/cm³, so the size settles "7,650" and a missing unit.
      boolean grouped = number.matches("\\d{1,2}[.,]\\d{3}") || unit.isEmpty();
      figures.put(
          figure,
          Numerals.scaled(value.getAsDouble(), value.getAsDouble() < 25 && grouped ? 1e3 : factor));
    } else if (factor == null || value.isEmpty() || number.matches("[1-9]\\d{0,2},\\d{3}")) {
      unread.add(line);
    } else {
      figures.put(figure, Numerals.scaled(number, factor));
    }
  }

  private static Map<String, Double> units(Figure figure) {
    return switch (figure) {
      case DENSITY ->
          Map.of(
              "", 1.0, "kg/m3", 1.0, "kgm-3", 1.0, "g/cm3", 1e3, "g/cc", 1e3, "kg/dm3", 1e3,
              "lb/in3", 27_679.9);
      case RESISTIVITY ->
          Map.of(
              "ohmm",
              1.0,
              "uohmm",
              1e-6,
              "uohmcm",
              1e-8,
              "ohmcm",
              1e-2,
              "ohmmm2/m",
              1e-6,
              "u?m",
              1e-6);
      case SHEET_THICKNESS ->
          Map.of("m", 1.0, "mm", 1e-3, "um", 1e-6, "in", 0.0254, "mil", 25.4e-6);
      case THERMAL_CONDUCTIVITY -> Map.of("w/mk", 1.0, "w/m/k", 1.0);
      case REMANENCE -> Map.of("t", 1.0, "mt", 1e-3, "kg", 0.1, "g", 1e-4);
      case COERCIVITY -> Map.of("a/m", 1.0, "ka/m", 1e3, "koe", 250e3 / Math.PI);
      case MAX_TEMPERATURE -> Map.of("°c", 1.0, "c", 1.0);
      case PRICE -> Map.of("perkg", 1.0, "/kg", 1.0);
      case PERMEABILITY, KNEE_RATIO -> Map.of("", 1.0);
      case RESISTIVITY_COEFFICIENT, REMANENCE_COEFFICIENT, COERCIVITY_COEFFICIENT -> PER_KELVIN;
    };
  }

  private static String key(String words) {
    return words.toLowerCase(Locale.ROOT).replaceAll("[ _]", "");
  }

  boolean hasFigures() {
    return !figures.isEmpty();
  }

  MaterialData material(String materialName) {
    MaterialData material =
        new MaterialData(materialName)
            .describe(String.join("\n", sources), String.join("\n", notes));
    figures.forEach(material::set);
    unread.forEach(
        line ->
            material.assume(
                "The line "
                    + Spelling.quote(line)
                    + " is not read: its number or unit is unclear."));
    return material;
  }
}

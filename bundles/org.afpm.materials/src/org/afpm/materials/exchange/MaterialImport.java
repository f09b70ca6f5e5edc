package org.afpm.materials.exchange;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afpm.io.Spelling;
import org.afpm.io.TextDecoding;
import org.afpm.materials.LibraryFile;
import org.afpm.materials.MaterialProperty;
import org.afpm.model.ModelFormat;
import org.afpm.model.Problem;
import org.afpm.model.material.Material;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.MaterialImporter;
import org.afpm.solver.Options;
import org.afpm.solver.material.MaterialData;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * The materials of one file, checked and ready for a library.
 *
 * @param format the name of the file's format
 * @param remarks on the file as a whole, and on what it holds that is left out
 */
public record MaterialImport(
    String format, List<ImportedMaterial> materials, List<String> remarks) {
  /** The id of the importer for tables, which is asked last. */
  public static final String TABLE = "table";

  private static final int MOST_MATERIALS = 10_000;
  private static final int LISTED_NAMES = 4;

  /**
   * A file and what its user has said about it.
   *
   * @param format an importer's id, or empty to detect it
   * @param options gives an importer's options their values
   * @param only the names of the materials to read, or none for all
   * @param settings figures by key, which go before the file's
   */
  public record Input(
      String name,
      byte[] content,
      Optional<String> format,
      Function<MaterialImporter, Options> options,
      List<String> only,
      Map<String, String> settings) {
    /** With everything detected. */
    public Input(String name, byte[] content) {
      this(name, content, Optional.empty(), importer -> Options.DEFAULTS, List.of(), Map.of());
    }
  }

  /** The importer for a file; none for a library or design of the product itself. */
  public static Optional<MaterialImporter> importer(List<MaterialImporter> importers, Input input) {
    return importer(
        importers,
        input,
        request(input, TextDecoding.decode(input.content), Options.DEFAULTS, warning -> {}));
  }

  private static Optional<MaterialImporter> importer(
      List<MaterialImporter> importers, Input input, MaterialImporter.Request probe) {
    if (input.format.isPresent()) {
      return Optional.of(
          importers.stream()
              .filter(each -> each.id().equals(input.format.get()))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InvalidInputException(
                          "The format is %s, but must be one of %s."
                              .formatted(
                                  Spelling.quote(input.format.get()),
                                  importers.stream()
                                      .map(MaterialImporter::id)
                                      .collect(Collectors.joining(", "))))));
    }
    if (probe.text().contains("=\"urn:afpm:")) {
      return Optional.empty();
    }
    return Optional.of(
        importers.stream()
            .sorted(Comparator.comparing(each -> each.id().equals(TABLE)))
            .filter(each -> each.recognises(probe))
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        input.name + " is in no format that an installed importer reads.")));
  }

  public static MaterialImport read(List<MaterialImporter> importers, Input input) {
    List<String> remarks = new ArrayList<>();
    String text = TextDecoding.decode(input.content);
    MaterialImporter importer =
        importer(importers, input, request(input, text, Options.DEFAULTS, warning -> {}))
            .orElse(null);
    if (importer == null) {
      return own(input, text);
    }
    if (importer.id().equals(TABLE)) {
      Problem.refuse(
          ForeignFormats.refusal(input.content).map(refusal -> input.name + " " + refusal));
    }
    List<MaterialData> read =
        importer.read(request(input, text, input.options.apply(importer), remarks::add));
    if (read.size() > MOST_MATERIALS) {
      throw new InvalidInputException(input.name + " has more than the limit of 10,000 materials.");
    }
    return new MaterialImport(
        importer.name(), entries(input, chosen(input, read, MaterialData::name), remarks), remarks);
  }

  private static MaterialImporter.Request request(
      Input input, String text, Options options, Consumer<String> warnings) {
    return new MaterialImporter.Request(
        input.name, ByteBuffer.wrap(input.content), text, options, warnings);
  }

  private static MaterialImport own(Input input, String text) {
    boolean design = text.contains("=\"urn:afpm:design\"");
    List<Material> held =
        design
            ? ModelFormat.DESIGN.read(input.content, input.name).getMaterials()
            : LibraryFile.FORMAT.read(input.content, input.name).getMaterials();
    List<Material> chosen = chosen(input, held, Material::getName);
    chosen.forEach(
        entry -> input.settings.forEach((key, value) -> MaterialProperty.set(entry, key, value)));
    return new MaterialImport(
        design ? "AFPM design" : "AFPM material library",
        chosen.stream().map(entry -> new ImportedMaterial(entry, List.of())).toList(),
        List.of());
  }

  private static <T> List<T> chosen(Input input, List<T> all, Function<T, String> name) {
    List<String> names = all.stream().map(name).toList();
    for (String wanted : input.only) {
      if (names.stream().noneMatch(wanted::equalsIgnoreCase)) {
        throw new InvalidInputException(
            "%s has no material %s.%s It has %s."
                .formatted(
                    input.name,
                    Spelling.quote(wanted),
                    Spelling.hint(wanted, names),
                    listed(names)));
      }
    }
    return all.stream()
        .filter(
            each ->
                input.only.isEmpty()
                    || input.only.stream().anyMatch(name.apply(each)::equalsIgnoreCase))
        .toList();
  }

  /** One faulty material of several is left out; a file with no sound one is refused. */
  private static List<ImportedMaterial> entries(
      Input input, List<MaterialData> read, List<String> remarks) {
    String file =
        input.name.substring(
            Math.max(input.name.lastIndexOf('/'), input.name.lastIndexOf('\\')) + 1);
    Map<String, ImportedMaterial> entries = new LinkedHashMap<>();
    Map<String, Integer> numbers = new HashMap<>();
    List<String> faults = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (MaterialData data : read) {
      try {
        ImportedMaterial.of(data, file, input.settings)
            .ifPresentOrElse(
                material -> add(entries, numbers, material), () -> others.add(data.name()));
      } catch (InvalidInputException e) {
        faults.add(
            Spelling.quote(data.name())
                + " cannot be imported: "
                + e.getMessage().replaceFirst("\\.?$", "."));
      }
    }
    if (entries.isEmpty()) {
      throw new InvalidInputException(
          input.name
              + (faults.isEmpty()
                  ? " holds no steel, magnet or conductor."
                  : ": " + faults.get(0)));
    }
    remarks.addAll(faults);
    if (!others.isEmpty()) {
      remarks.add("Left out, for want of magnetic or electrical data: " + listed(others) + ".");
    }
    return List.copyOf(entries.values());
  }

  /** A material that stands twice is kept once; another of the same name gets a number. */
  private static void add(
      Map<String, ImportedMaterial> entries,
      Map<String, Integer> numbers,
      ImportedMaterial material) {
    Material entry = material.entry();
    String name = entry.getName().isEmpty() ? "Unnamed" : entry.getName();
    entry.setName(name);
    ImportedMaterial known = entries.putIfAbsent(name.toLowerCase(Locale.ROOT), material);
    while (known != null && !EcoreUtil.equals(known.entry(), entry)) {
      entry.setName(name + " (" + (1 + numbers.merge(name, 1, Integer::sum)) + ")");
      known = entries.putIfAbsent(entry.getName().toLowerCase(Locale.ROOT), material);
    }
  }

  /** The same import with the entries that a library has made of its materials. */
  public MaterialImport as(List<Material> stored) {
    return new MaterialImport(
        format,
        IntStream.range(0, stored.size())
            .mapToObj(i -> new ImportedMaterial(stored.get(i), materials.get(i).assumptions()))
            .toList(),
        remarks);
  }

  /** The remarks, then each warning once, after the names of the materials that it concerns. */
  public List<String> warnings() {
    Map<String, List<String>> concerned = new LinkedHashMap<>();
    materials.forEach(
        material ->
            material
                .warnings()
                .forEach(
                    warning ->
                        concerned
                            .computeIfAbsent(warning, unused -> new ArrayList<>())
                            .add(material.entry().getName())));
    return Stream.concat(
            remarks.stream(),
            concerned.entrySet().stream()
                .map(warning -> listed(warning.getValue()) + ": " + warning.getKey()))
        .toList();
  }

  private static String listed(List<String> names) {
    return names.size() <= LISTED_NAMES + 1
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, LISTED_NAMES))
            + " and "
            + (names.size() - LISTED_NAMES)
            + " more";
  }
}

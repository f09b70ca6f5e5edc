package org.afpm.acceptance;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afpm.engine.ContributionKind;
import org.afpm.engine.Contributions;
import org.afpm.engine.OptionValues;
import org.afpm.materials.exchange.ImportedMaterial;
import org.afpm.materials.exchange.MaterialImport;
import org.afpm.model.material.Material;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.MaterialImporter;

/** Imports text and bytes with the installed importers. */
public final class MaterialFiles {
  private static final List<MaterialImporter> IMPORTERS =
      Contributions.installed().of(ContributionKind.IMPORTER);

  private MaterialFiles() {}

  /** Takes the importer's options as KEY=VALUE. */
  public static MaterialImport read(String name, byte[] content, String... options) {
    Map<String, String> texts =
        Stream.of(options)
            .map(pair -> pair.split("="))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    return MaterialImport.read(
        IMPORTERS,
        new MaterialImport.Input(
            name,
            content,
            Optional.empty(),
            importer -> OptionValues.of(importer, texts),
            List.of(),
            Map.of()));
  }

  public static MaterialImport read(String text, String... options) {
    return read("steel.csv", text.getBytes(StandardCharsets.UTF_8), options);
  }

  public static <T extends Material> T one(Class<T> type, String text, String... options) {
    List<ImportedMaterial> materials =
        assertDoesNotThrow(() -> read(text, options), text).materials();
    assertEquals(1, materials.size(), text);
    return assertInstanceOf(type, materials.get(0).entry(), text);
  }

  public static void assertRefused(String text, String... words) {
    String message = assertThrows(InvalidInputException.class, () -> read(text), text).getMessage();
    Stream.of(words).forEach(word -> assertTrue(message.contains(word), message));
  }

  public static void assertWarns(MaterialImport read, String words) {
    assertTrue(
        read.warnings().stream().anyMatch(warning -> warning.contains(words)),
        read.warnings().toString());
  }

  /** A workbook whose sheets have the given rows of XML. */
  public static byte[] workbook(Map<String, String> sheets) throws IOException {
    String main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder list = new StringBuilder();
    StringBuilder links = new StringBuilder();
    sheets.forEach(
        (name, rows) -> {
          int number = parts.size() + 1;
          parts.put(
              "xl/worksheets/sheet" + number + ".xml",
              "<worksheet xmlns='" + main + "'><sheetData>" + rows + "</sheetData></worksheet>");
          list.append("<sheet name='%s' sheetId='%s' r:id='r%2$s'/>".formatted(name, number));
          links.append(
              "<Relationship Id='r%s' Type='%s/worksheet' Target='worksheets/sheet%1$s.xml'/>"
                  .formatted(number, relations));
        });
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns='%s' xmlns:r='%s'><sheets>%s</sheets></workbook>"
            .formatted(main, relations, list));
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (java.util.zip.ZipOutputStream zip = new java.util.zip.ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new java.util.zip.ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /** Lines of cells between semicolons as a sheet's XML. */
  public static String sheet(String table) {
    StringBuilder xml = new StringBuilder();
    int row = 0;
    for (String line : table.split("\n")) {
      xml.append("<row r='").append(++row).append("'>");
      char column = 'A';
      for (String cell : line.split(";")) {
        String content =
            cell.matches("[\\d.]+")
                ? "><v>" + cell + "</v>"
                : " t='inlineStr'><is><t>" + cell + "</t></is>";
        xml.append("<c r='")
            .append(column++)
            .append(row)
            .append("'")
            .append(content)
            .append("</c>");
      }
      xml.append("</row>");
    }
    return xml.toString();
  }
}

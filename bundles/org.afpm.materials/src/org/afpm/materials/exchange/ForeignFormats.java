package org.afpm.materials.exchange;

import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Names the formats that are recognised and not read, with a way to get at their data. */
final class ForeignFormats {
  private static final int HEAD = 200;

  private ForeignFormats() {}

  /** Worded to follow the file's name. */
  static Optional<String> refusal(byte[] content) {
    String head =
        new String(content, 0, Math.min(content.length, HEAD), StandardCharsets.ISO_8859_1);
    if (head.startsWith("MATLAB ") && head.contains("MAT-file")) {
      return Optional.of(
          "is a binary MATLAB file (.mat), as SyR-e uses, which cannot be read. In MATLAB or Octave, save the B-H table as CSV with writematrix or csvwrite, and import that.");
    }
    if (head.startsWith("\4\0\0\0") && head.startsWith("\4\0\0\0", 8)) {
      return Optional.of(
          "is a binary FEMAG curve file (.MCV), which cannot be read. Save its points as CSV, for example with femagtools.mcv.read in Python, or import the steel maker's text file.");
    }
    if (head.contains("Standard Jet DB") || head.contains("Standard ACE DB")) {
      return Optional.of(
          "is a Microsoft Access database, not a Motor-CAD one. Export its table as CSV or xlsx.");
    }
    return head.startsWith("%PDF")
        ? Optional.of(
            "is a PDF document. Copy its table into a text file or to the clipboard, and import that.")
        : Optional.empty();
  }
}

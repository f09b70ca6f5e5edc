package org.afpm.io;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Turns the bytes of a text file into text, whichever common encoding saved them. */
public final class TextDecoding {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final List<Charset> UNICODE =
      List.of(
          StandardCharsets.UTF_8,
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  private TextDecoding() {}

  /** Decodes Unicode in any form, with or without a byte-order mark; all else as Windows-1252. */
  public static String decode(byte[] bytes) {
    return decode(bytes, WINDOWS);
  }

  /** The same, with another encoding for bytes that are not Unicode. */
  public static String decode(byte[] bytes, Charset otherwise) {
    for (Charset charset : UNICODE) {
      byte[] mark = "\uFEFF".getBytes(charset);
      if (bytes.length >= mark.length
          && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
        return new String(bytes, mark.length, bytes.length - mark.length, charset);
      }
    }
    // Latin text in UTF-16 has a zero in nearly every second byte, which other text never has.
    int[] zeros = new int[2];
    int sample = Math.min(bytes.length, 400);
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.min(zeros[0], zeros[1]) == 0 && 4 * Math.max(zeros[0], zeros[1]) > sample) {
      return new String(
          bytes, zeros[0] > 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    String quick = new String(bytes, StandardCharsets.UTF_8);
    if (quick.indexOf('\uFFFD') < 0) {
      return quick;
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, otherwise);
    }
  }
}

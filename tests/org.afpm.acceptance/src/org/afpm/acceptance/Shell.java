package org.afpm.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;

/** One run of the command in this process: its exit status and what it printed. */
public record Shell(int status, String out, String err) {
  public static Shell afpm(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        org.afpm.cli.Main.run(arguments, new PrintWriter(out), new PrintWriter(err), false);
    return new Shell(status, out.toString(), err.toString());
  }

  /** Asserts that the command succeeded, and returns its output as one JSON value. */
  public JsonElement json() {
    assertEquals(0, status, err);
    return JsonParser.parseString(out);
  }

  public double scalar(String key) {
    return json()
        .getAsJsonObject()
        .getAsJsonObject("scalars")
        .getAsJsonObject(key)
        .get("value")
        .getAsDouble();
  }

  /** Asserts bad input whose message holds all the words and no stack trace, and returns that. */
  public String refusal(String... words) {
    assertEquals(2, status, err);
    assertEquals("", out);
    assertFalse(err.contains("\tat ") || err.contains("Exception"), err);
    for (String word : words) {
      assertTrue(err.contains(word), err);
    }
    return err;
  }
}

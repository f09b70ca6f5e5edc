package org.afpm.cli;

import com.google.gson.JsonElement;
import java.io.PrintWriter;
import java.util.function.Function;
import org.afpm.engine.Json;
import org.afpm.solver.Progress;

/** The command's streams: results go to standard output, and all else to standard error. */
record Console(PrintWriter out, PrintWriter err, boolean terminal) {
  /** Prints one JSON value. */
  void json(JsonElement value) {
    out.println(value);
  }

  void json(Json value) {
    json(value.object());
  }

  void note(String text) {
    err.println("afpm: " + text);
    err.flush();
  }

  /** Does work that reports its progress, with a bar if a person is watching. */
  <T> T withProgress(String label, Function<Progress, T> work) {
    if (!terminal) {
      return work.apply(Progress.NONE);
    }
    try (ProgressBar bar = new ProgressBar(err, label)) {
      return work.apply(bar);
    }
  }
}

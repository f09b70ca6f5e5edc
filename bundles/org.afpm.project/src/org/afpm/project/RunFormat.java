package org.afpm.project;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.afpm.engine.Json;
import org.afpm.io.Spelling;
import org.afpm.io.UserFiles;
import org.afpm.physics.Run;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.data.Result;

/** The file of a stored run: versioned JSON that needs no plug-in to be read. */
public final class RunFormat {
  public static final String EXTENSION = ".afpmrun";

  /** For the run of an analysis, which has the same format and another editor. */
  public static final String ANALYSIS_EXTENSION = ".afpmanalysis";

  private static final String FORMAT = "afpm-run";
  private static final int VERSION = 2;
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  private RunFormat() {}

  public static byte[] toBytes(StoredRun stored) {
    Json json =
        new Json()
            .put("format", FORMAT)
            .put("formatVersion", VERSION)
            .put("time", stored.time().toString())
            .put("source", stored.source())
            .put("release", stored.release())
            .put("physics", stored.physics())
            .put("solver", stored.run().solver())
            .put("solverVersion", stored.run().version())
            .put("contributions", stored.contributions())
            .put("seconds", stored.run().seconds())
            .put("inputHash", stored.inputHash())
            .put("input", List.of(stored.input().split("\n", -1)))
            .put("result", ResultCodec.write(stored.run().result()));
    stored.analysis().ifPresent(each -> json.put("analysis", AnalysisCodec.write(each)));
    return (GSON.toJson(json.object()) + "\n").getBytes(StandardCharsets.UTF_8);
  }

  public static StoredRun read(Path file) {
    return read(UserFiles.read(file), file.toString());
  }

  /** Reads a file's content; the name is for messages. */
  public static StoredRun read(byte[] content, String name) {
    try {
      JsonObject json = parse(content);
      if (!new JsonPrimitive(FORMAT).equals(json.get("format"))) {
        throw new InvalidInputException(name + " is not a stored run of AFPM Workbench.");
      }
      if (version(ResultCodec.text(json, "formatVersion"), name) == 1) {
        fromVersionOne(json);
      }
      Result result = ResultCodec.read(ResultCodec.member(json, "result").getAsJsonObject());
      StoredRun stored =
          new StoredRun(
              Instant.parse(ResultCodec.text(json, "time")),
              ResultCodec.text(json, "source"),
              ResultCodec.text(json, "release"),
              ResultCodec.member(json, "physics").getAsInt(),
              ResultCodec.entries(json, "contributions", JsonElement::getAsString),
              String.join("\n", ResultCodec.lines(json, "input")),
              new Run(
                  ResultCodec.text(json, "solver"),
                  ResultCodec.text(json, "solverVersion"),
                  ResultCodec.member(json, "seconds").getAsDouble(),
                  result),
              Optional.ofNullable(json.get("analysis"))
                  .map(each -> AnalysisCodec.read(each.getAsJsonObject(), result)));
      if (!stored.inputHash().equals(ResultCodec.text(json, "inputHash"))) {
        throw new JsonParseException("its input was changed after the run");
      }
      return stored;
    } catch (JsonParseException | IllegalArgumentException | DateTimeException e) {
      throw damaged(name, e.getMessage(), e);
    } catch (IllegalStateException | UnsupportedOperationException e) {
      throw damaged(name, "a value has the wrong type", e);
    }
  }

  private static JsonObject parse(byte[] content) {
    try (JsonReader reader =
        new JsonReader(new StringReader(new String(content, StandardCharsets.UTF_8)))) {
      reader.setStrictness(Strictness.STRICT);
      JsonObject json = JsonParser.parseReader(reader).getAsJsonObject();
      reader.peek(); // refuses anything after the object
      return json;
    } catch (IOException | JsonParseException | IllegalStateException e) {
      throw new JsonParseException("it is cut short or is not JSON", e);
    }
  }

  /** Version 1 had the first physics and no checks, and marked a missing loss only in the label. */
  private static void fromVersionOne(JsonObject json) {
    json.addProperty("physics", 1);
    JsonObject result = ResultCodec.member(json, "result").getAsJsonObject();
    result.add("checks", new JsonArray());
    ResultCodec.entries(result, "scalars", JsonElement::getAsJsonObject)
        .values()
        .forEach(
            scalar ->
                scalar.addProperty(
                    "incomplete", ResultCodec.text(scalar, "label").endsWith(", incomplete")));
  }

  private static int version(String version, String name) {
    if (!version.matches("[1-9]\\d{0,8}")) {
      throw new JsonParseException("formatVersion is " + Spelling.quote(version));
    }
    if (Integer.parseInt(version) > VERSION) {
      throw new InvalidInputException(
          ("%s was saved by a later release, in format version %s; this release reads up to"
                  + " version %s. Update AFPM Workbench to open it. The file is unchanged.")
              .formatted(name, version, VERSION));
    }
    return Integer.parseInt(version);
  }

  private static InvalidInputException damaged(String name, String reason, Throwable cause) {
    return new InvalidInputException(name + " is damaged: " + reason + ".", cause);
  }
}

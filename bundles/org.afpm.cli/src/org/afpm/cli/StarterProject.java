package org.afpm.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.SourceVersion;
import org.afpm.engine.ContributionCheck;
import org.afpm.engine.Product;
import org.afpm.io.Spelling;
import org.afpm.model.Problem;
import org.afpm.solver.InvalidInputException;

/** The Maven project that a plug-in starts from. */
record StarterProject(Starter kind, String id, String javaPackage) {
  StarterProject {
    Problem.refuse(
        ContributionCheck.idFault(id)
            .map(fault -> "The " + kind.word() + " " + fault + ". Give another with --id."));
    if (!SourceVersion.isName(javaPackage) || !javaPackage.matches("[\\w.]+")) {
      throw new InvalidInputException(
          "--package is "
              + Spelling.quote(javaPackage)
              + ", but must be a Java package name such as com.example.solver.");
    }
  }

  void write(Path folder) {
    if (Files.exists(folder)
        && Objects.requireNonNullElse(folder.toFile().list(), new String[1]).length > 0) {
      throw new InvalidInputException(folder + " exists, and is not an empty folder.");
    }
    String sources = "java/" + javaPackage.replace('.', '/');
    Map<String, String> files =
        Map.of(
            "pom.xml",
            "pom.xml",
            "README.md",
            "README.md",
            kind.type() + ".java",
            "src/main/" + sources + "/" + kind.type() + ".java",
            "Test.java",
            "src/test/" + sources + "/" + kind.type() + "Test.java",
            kind.registration().getKey(),
            "src/main/resources/" + kind.registration().getValue());
    files.forEach(
        (template, path) ->
            MavenRepository.put(
                folder.resolve(path), filled(template).getBytes(StandardCharsets.UTF_8)));
    MavenRepository.write(folder.resolve("afpm-repository"));
  }

  private String filled(String template) {
    try (InputStream in =
        StarterProject.class.getResourceAsStream("starter/" + template + ".txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .replace("@USE@", kind.use())
          .replace("@KIND@", kind.word())
          .replace("@CLASS@", kind.type())
          .replace("@ID@", id)
          .replace("@PACKAGE@", javaPackage)
          .replace("@VERSION@", Product.VERSION);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

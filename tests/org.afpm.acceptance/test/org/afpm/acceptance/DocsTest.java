package org.afpm.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.afpm.measure.Designs;
import org.afpm.measure.ReferencePages;
import org.junit.jupiter.api.Test;

/** The manual keeps up with the product. */
class DocsTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:|#)([^)#]+)");

  @Test
  void referencePagesAreCurrent() throws IOException {
    for (Map.Entry<Path, String> page : ReferencePages.all().entrySet()) {
      assertTrue(
          page.getValue().equals(Files.readString(page.getKey())),
          page.getKey() + " is stale: run ./measure reference");
    }
  }

  @Test
  void linksLeadToFiles() throws IOException {
    try (Stream<Path> docs = Files.walk(Designs.ROOT.resolve("docs"))) {
      for (Path page :
          Stream.concat(docs, Stream.of(Designs.ROOT.resolve("README.md")))
              .filter(each -> each.toString().endsWith(".md"))
              .toList()) {
        assertEquals(
            List.of(),
            LINK.matcher(Files.readString(page))
                .results()
                .map(link -> link.group(1))
                .filter(link -> !Files.exists(page.resolveSibling(link)))
                .toList(),
            page.toString());
      }
    }
  }
}

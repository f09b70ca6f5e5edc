package org.afpm.acceptance;

/** The manual keeps up with the product. */
class DocsTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:|#)([^)#]+)");

  @Test
  void referencePagesAreCurrent() throws IOException {
    for (Map.Entry<Path, String> page : ReferencePages.all().entrySet()) {
      assertTrue(page.getValue().equals(Files.readString(page.getKey())), page.getKey() + " is stale: run ./measure reference");
    }
  }

  @Test
  void linksLeadToFiles() throws IOException {
    try (Stream<Path> docs = Files.walk(Designs.ROOT.resolve("docs"))) {
      for (Path page : Stream.concat(docs, Stream.of(Designs.ROOT.resolve("README.md"))).filter(each -> each.toString().endsWith(".md")).toList()) {
        assertEquals(List.of(), LINK.matcher(Files.readString(page)).results().map(link -> link.group(1))
            .filter(link -> !Files.exists(page.resolveSibling(link))).toList(), page.toString());
      }
    }
  }
}

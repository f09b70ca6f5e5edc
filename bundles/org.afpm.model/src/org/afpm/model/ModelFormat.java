package org.afpm.model;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.afpm.io.Spelling;
import org.afpm.io.UserFiles;
import org.afpm.model.design.Design;
import org.afpm.model.design.DesignPackage;
import org.afpm.solver.InvalidInputException;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.w3c.dom.Element;

/**
 * A versioned XMI file format. Files hold every value, defaults too, so that a changed default
 * never changes a stored design; and one value a line, so that they compare well.
 *
 * @param description what users call such a file
 * @param extension with its dot
 * @param type the root's Java type
 * @param root the root's class
 * @param migrations the step from version 1 to 2, from 2 to 3, and so on
 */
public record ModelFormat<T extends EObject>(
    String description, String extension, Class<T> type, EClass root, List<Migration> migrations) {
  public static final ModelFormat<Design> DESIGN =
      new ModelFormat<>(
          "design",
          ".afpm",
          Design.class,
          DesignPackage.eINSTANCE.getDesign(),
          List.of(Migration.ONLY_ADDS));

  private static final String VERSION = "formatVersion";

  public ModelFormat {
    migrations = List.copyOf(migrations);
  }

  /** Whether XML 1.0 can hold the text. */
  public static boolean storable(String text) {
    return text.codePoints()
        .allMatch(
            c ->
                c >= 0x20
                    ? c < 0xD800 || c > 0xDFFF && c != 0xFFFE && c != 0xFFFF
                    : c == '\t' || c == '\n' || c == '\r');
  }

  /** The version that this release writes. */
  public int version() {
    return migrations.size() + 1;
  }

  /** A model with every value at its default. */
  public T create() {
    return Parameters.complete(type.cast(EcoreUtil.create(root)));
  }

  public T read(Path file) {
    return read(UserFiles.read(file), file.toString());
  }

  /** Reads a file's content; the name is for messages. */
  public T read(byte[] content, String name) {
    Element element = XmlText.parse(content, name, description).getDocumentElement();
    if (!root.getName().equals(element.getLocalName())
        || !root.getEPackage().getNsURI().equals(element.getNamespaceURI())) {
      throw new InvalidInputException(
          "%s is not an AFPM %s: it holds <%s>."
              .formatted(name, description, element.getTagName()));
    }
    for (int from = versionOf(element, name); from < version(); from++) {
      migrations.get(from - 1).apply(element);
    }
    element.removeAttribute(VERSION);
    return Parameters.complete(type.cast(StrictXmi.load(element, root, name)));
  }

  public void write(Path file, T model) {
    UserFiles.write(file, toBytes(model));
  }

  /** The file's content. Equal models give equal bytes. */
  public byte[] toBytes(T model) {
    EObject copy = EcoreUtil.copy(model);
    copy.eSet(root.getEStructuralFeature(VERSION), version());
    XMLResource resource = new XMIResourceImpl();
    resource.getContents().add(copy);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      resource.save(
          out,
          Map.of(
              XMLResource.OPTION_ENCODING,
              "UTF-8",
              XMLResource.OPTION_KEEP_DEFAULT_CONTENT,
              true,
              XMLResource.OPTION_LINE_WIDTH,
              1,
              Resource.OPTION_LINE_DELIMITER,
              "\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private int versionOf(Element element, String name) {
    String text = element.getAttribute(VERSION).strip();
    if (!text.matches("[1-9]\\d{0,8}")) {
      throw new InvalidInputException(
          "%s: %s is %s, but must be a whole number from 1 to %s."
              .formatted(
                  name, VERSION, text.isEmpty() ? "missing" : Spelling.quote(text), version()));
    }
    int found = Integer.parseInt(text);
    if (found > version()) {
      throw new InvalidInputException(
          ("%s was saved by a later release, in format version %s; this release reads up to"
                  + " version %s. Update AFPM Workbench to open it. The file is unchanged.")
              .formatted(name, found, version()));
    }
    return found;
  }
}

package org.afpm.model;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.afpm.io.TextDecoding;
import org.afpm.solver.InvalidInputException;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses XML without a document type, so that no entity is ever fetched or expanded. */
final class XmlText {
  private static final Pattern DECLARED =
      Pattern.compile("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");
  private static final Pattern CONFLICT = Pattern.compile("(?m)^(<{7}|>{7}) ");
  private static final int MAX_DEPTH = 50;

  private XmlText() {}

  static Document parse(byte[] content, String name, String description) {
    String text = decode(content).stripLeading();
    if (!text.startsWith("<")) {
      throw new InvalidInputException(
          text.isEmpty()
              ? name + " is empty."
              : name + " is not an AFPM " + description + ": it is not XML.");
    }
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setAttribute("jdk.xml.maxElementDepth", MAX_DEPTH);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler()); // the default one prints to standard error
      return builder.parse(new InputSource(new StringReader(text)));
    } catch (SAXParseException e) {
      throw new InvalidInputException(
          name + ", line " + e.getLineNumber() + ": " + fault(text, e), e);
    } catch (SAXException | IOException | ParserConfigurationException e) {
      throw new InvalidInputException(name + " cannot be read: " + e.getMessage(), e);
    }
  }

  private static String fault(String text, SAXParseException failure) {
    if (text.contains("<!DOCTYPE")) {
      return "a document type (DOCTYPE) and its entities are not allowed.";
    }
    if (CONFLICT.matcher(text).find()) {
      return "the file holds an unresolved merge conflict.";
    }
    return "the file is damaged or cut short. " + failure.getMessage();
  }

  /** Editors change the encoding and leave the declaration, so the bytes are asked first. */
  private static String decode(byte[] content) {
    Matcher declared =
        DECLARED.matcher(
            new String(content, 0, Math.min(content.length, 200), StandardCharsets.ISO_8859_1));
    boolean legacy =
        declared.find()
            && Charset.isSupported(declared.group(1))
            && !declared.group(1).matches("(?i)utf.*|.*ascii");
    return legacy
        ? TextDecoding.decode(content, Charset.forName(declared.group(1)))
        : TextDecoding.decode(content);
  }
}

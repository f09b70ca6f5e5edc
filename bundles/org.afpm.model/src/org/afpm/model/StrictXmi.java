package org.afpm.model;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import org.afpm.io.Spelling;
import org.afpm.solver.InvalidInputException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMIResource;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/**
 * Loads XMI after checking it against its Ecore class. EMF alone would let a second part replace
 * the first, skip stray text, and follow links and schema locations.
 */
final class StrictXmi {
  private final String file;
  private final Map<String, EPackage> packages = new HashMap<>();

  private StrictXmi(String file) {
    this.file = file;
  }

  static EObject load(Element element, EClass type, String file) {
    StrictXmi checker = new StrictXmi(file);
    checker.check(element, type, "");
    ResourceSet resources = new ResourceSetImpl();
    resources.getPackageRegistry().putAll(checker.packages);
    XMLResource resource = new XMIResourceImpl(URI.createURI("afpm:file"));
    resources.getResources().add(resource);
    try {
      resource.load(element, Map.of());
    } catch (IOException e) {
      throw new InvalidInputException(file + " cannot be read: " + e.getMessage(), e);
    }
    return resource.getContents().remove(0);
  }

  private void check(Element element, EClass declared, String prefix) {
    EClass type = concreteType(element, declared, prefix);
    packages.put(type.getEPackage().getNsURI(), type.getEPackage());
    NamedNodeMap attributes = element.getAttributes();
    for (int i = 0; i < attributes.getLength(); i++) {
      Node attribute = attributes.item(i);
      if (!isMarkup(attribute)) {
        checkValue(type, attribute, prefix);
      }
    }
    Set<EReference> seen = new HashSet<>();
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element part) {
        String key = prefix + part.getTagName();
        if (!(type.getEStructuralFeature(part.getTagName()) instanceof EReference reference)) {
          throw unknown(type, prefix, part.getTagName());
        }
        if (!seen.add(reference) && !reference.isMany()) {
          throw new InvalidInputException(file + ": <" + key + "> stands twice.");
        }
        check(part, reference.getEReferenceType(), key + ".");
      } else if (child instanceof Text text && !text.getData().isBlank()) {
        throw new InvalidInputException(
            file + ": the text " + Spelling.quote(text.getData().strip()) + " belongs to no key.");
      }
    }
  }

  private static boolean isMarkup(Node attribute) {
    String space = Objects.requireNonNullElse(attribute.getNamespaceURI(), "");
    return switch (space) {
      case XMLConstants.XMLNS_ATTRIBUTE_NS_URI -> true;
      case XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI -> attribute.getLocalName().equals("type");
      case XMIResource.XMI_URI -> attribute.getLocalName().equals("version");
      default -> false;
    };
  }

  private EClass concreteType(Element element, EClass declared, String prefix) {
    String named = element.getAttributeNS(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "type");
    if (named.isEmpty() && !declared.isAbstract()) {
      return declared;
    }
    int colon = named.indexOf(':');
    String space = element.lookupNamespaceURI(colon < 0 ? null : named.substring(0, colon));
    if (declared.getEPackage().getNsURI().equals(space)
        && declared.getEPackage().getEClassifier(named.substring(colon + 1)) instanceof EClass type
        && declared.isSuperTypeOf(type)
        && !type.isAbstract()) {
      return type;
    }
    throw new InvalidInputException(
        "%s: %stype is %s, which is no kind of %s."
            .formatted(file, prefix, Spelling.quote(named), declared.getName()));
  }

  private void checkValue(EClass type, Node node, String prefix) {
    if (!(type.getEStructuralFeature(node.getNodeName()) instanceof EAttribute attribute)) {
      throw unknown(type, prefix, node.getNodeName());
    }
    try {
      EcoreUtil.createFromString(attribute.getEAttributeType(), node.getNodeValue());
    } catch (IllegalArgumentException e) {
      String valid =
          attribute.getEType() instanceof EEnum choices
              ? "is not one of "
                  + choices.getELiterals().stream()
                      .map(EEnumLiteral::getLiteral)
                      .collect(Collectors.joining(", "))
              : attribute.getEType().getInstanceClass() == boolean.class
                  ? "is neither true nor false"
                  : "is not a number with a decimal point";
      throw new InvalidInputException(
          "%s: %s%s: %s %s."
              .formatted(
                  file, prefix, attribute.getName(), Spelling.quote(node.getNodeValue()), valid),
          e);
    }
  }

  private InvalidInputException unknown(EClass type, String prefix, String name) {
    List<String> known =
        type.getEAllStructuralFeatures().stream()
            .map(feature -> prefix + feature.getName())
            .toList();
    return new InvalidInputException(
        "%s: %s is not a known key.%s"
            .formatted(file, Spelling.quote(prefix + name), Spelling.hint(prefix + name, known)));
  }
}

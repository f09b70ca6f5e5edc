package org.afpm.model;

import org.w3c.dom.Element;

/** Rewrites a file's XML from one format version to the next, before EMF sees it. */
@FunctionalInterface
public interface Migration {
  void apply(Element root);
}

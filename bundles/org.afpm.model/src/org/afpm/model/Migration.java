package org.afpm.model;

import org.w3c.dom.Element;

/** Rewrites a file's XML from one format version to the next, before EMF sees it. */
@FunctionalInterface
public interface Migration {
  /** To a version that only adds keys, whose defaults mean what the earlier one meant. */
  Migration ONLY_ADDS = root -> {};

  void apply(Element root);
}

package org.afpm.ui;

import org.eclipse.core.expressions.PropertyTester;

/** The workbench's state for the expressions in {@code plugin.xml}. */
public final class Conditions extends PropertyTester {
  @Override
  public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
    return property.equals("busy") ? Jobs.busy() : ActiveDesign.get().isPresent();
  }
}

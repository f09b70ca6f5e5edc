package org.afpm.ui.widgets;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.afpm.io.UserFiles;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;

/** Text on the system's clipboard. */
public final class Clipboards {
  /** What messages call it. */
  public static final String NAME = "Clipboard";

  private Clipboards() {}

  public static byte[] read() {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
    clipboard.dispose();
    return UserFiles.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), NAME);
  }

  public static void write(String text) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(new String[] {text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }
}

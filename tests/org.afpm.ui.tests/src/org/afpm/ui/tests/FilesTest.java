package org.afpm.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.afpm.app.OpenRequests;
import org.afpm.engine.Engine;
import org.afpm.io.UserFiles;
import org.afpm.model.ModelFormat;
import org.afpm.model.Parameter;
import org.afpm.model.Parameters;
import org.afpm.project.RunStore;
import org.afpm.ui.ActiveDesign;
import org.afpm.ui.DesignSession;
import org.afpm.ui.Editors;
import org.afpm.ui.Jobs;
import org.afpm.ui.Projects;
import org.afpm.ui.design.MachineEditor;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class FilesTest {
  private static final Parameter GAP = Parameters.DESIGN.get("airGap");

  private static String he() {
    return new String(
        ModelFormat.DESIGN.toBytes(Engine.standard().pinned(Ui.example("he"))),
        StandardCharsets.UTF_8);
  }

  private static String withGap(String gap) {
    return he().replace("airGap=\"0.5\"", "airGap=\"" + gap + "\"");
  }

  @Test
  void aFileOutsideTheWorkspaceIsEditedRunAndSaved(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("Prüfstand 1 & 2.afpm"), he());
    new OpenRequests(Platform.getLocation().toPath()).send(List.of(file));
    Ui.waitUntil("the file opens", () -> ActiveDesign.of(file).isPresent());
    assertEquals("Prüfstand 1 & 2.afpm - AFPM Workbench", Ui.window().getText());
    Ui.type("airGap", "0,8");
    Ui.execute(IWorkbenchCommandConstants.FILE_SAVE);
    assertEquals(withGap("0,8"), Files.readString(file));
    ActiveDesign.of(file).orElseThrow().run("mec");
    Ui.waitUntil("the run is stored", () -> !Jobs.busy());
    assertEquals(1, RunStore.of(file).files().size());
  }

  @Test
  void damagedAndNewerFilesOpenToAMessageAndStayAsTheyAre() throws IOException {
    Map<String, String> contents =
        Map.of(
            "cut.afpm", he().substring(0, 900),
            "empty.afpm", "",
            "newer.afpm", he().replaceFirst("formatVersion=\"\\d+\"", "formatVersion=\"99\""),
            "cut.afpmrun", "{\"format\": \"afpm-run\", ",
            "newer.afpmrun", "{\"format\": \"afpm-run\", \"formatVersion\": 99}");
    for (Map.Entry<String, String> each : contents.entrySet()) {
      Path file = Files.writeString(Ui.folder().resolve(each.getKey()), each.getValue());
      Editors.open(file);
      String message = Ui.label(Ui.window(), file.toString()).getText();
      assertEquals(each.getKey().startsWith("newer"), message.contains("later release"), message);
      IEditorPart editor = Ui.page().getActiveEditor();
      assertFalse(editor.isDirty() || editor.isSaveAsAllowed());
      editor.doSave(new NullProgressMonitor());
      Ui.page().closeEditor(editor, true);
      assertEquals(each.getValue(), Files.readString(file));
    }
  }

  @Test
  void aDamagedFileOpensOnceItIsRepaired() throws IOException {
    Path file = Files.writeString(Ui.folder().resolve("merge.afpm"), "<<<<<<< HEAD\n" + he());
    Editors.open(file);
    Ui.label(Ui.window(), "cannot be opened");
    UserFiles.write(file, he());
    Ui.waitUntil("the design shows", () -> ActiveDesign.of(file).isPresent());
  }

  @Test
  void aChangeOnDiskPromptsAndItsReloadCanBeUndone() {
    DesignSession session = Ui.openExample("he");
    Ui.type("airGap", "0.7");
    UserFiles.write(session.file(), withGap("1.5"));
    Ui.label(Ui.window(), "has changed on disk");
    assertEquals("0.7", GAP.text(session.design()));
    Ui.click(Ui.window(), "Reload");
    assertEquals("1.5", GAP.text(session.design()));
    assertFalse(Ui.page().getActiveEditor().isDirty());
    Ui.execute(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals("0.7", GAP.text(session.design()));
  }

  @Test
  void savingOverAChangeOnDiskAsksFirst() throws IOException {
    DesignSession session = Ui.openExample("he");
    Ui.type("airGap", "0.7");
    UserFiles.write(session.file(), withGap("1.5"));
    Display.getCurrent().timerExec(200, () -> Ui.click(Ui.dialog("Save he.afpm"), "Cancel"));
    Ui.page().getActiveEditor().doSave(new NullProgressMonitor());
    assertEquals(withGap("1.5"), Files.readString(session.file()));
    Ui.click(Ui.window(), "Keep Mine");
    Ui.execute(IWorkbenchCommandConstants.FILE_SAVE);
    assertEquals(withGap("0.7"), Files.readString(session.file()));
  }

  @Test
  void saveAndUndoReachTheEditorWhileTheExplorerHasTheFocus()
      throws IOException, PartInitException {
    DesignSession session = Ui.openExample("he");
    Ui.type("airGap", "0.7");
    Ui.type("airGap", "0.9");
    Ui.find(Ui.window(), Tree.class, tree -> tree.getItemCount() > 0);
    Ui.pause(200);
    Ui.page().showView("org.afpm.ui.projects");
    Ui.pause(200);
    Ui.execute(IWorkbenchCommandConstants.EDIT_UNDO);
    Ui.execute(IWorkbenchCommandConstants.FILE_SAVE);
    assertEquals("org.afpm.ui.projects", Ui.page().getActivePartReference().getId());
    assertEquals(withGap("0.7"), Files.readString(session.file()));
  }

  @Test
  void aDeletedFileIsWrittenAgainBySaving() throws IOException {
    DesignSession session = Ui.openExample("he");
    Ui.type("airGap", "0.7");
    Files.delete(session.file());
    Ui.label(Ui.window(), "no longer exists");
    Ui.execute(IWorkbenchCommandConstants.FILE_SAVE);
    assertEquals(withGap("0.7"), Files.readString(session.file()));
  }

  @Test
  void saveAsLeavesTheOldFileAndEditsTheNew(@TempDir Path folder) throws IOException {
    DesignSession session = Ui.openExample("he");
    Path old = session.file();
    Ui.type("airGap", "0.7");
    ((MachineEditor) Ui.page().getActiveEditor()).saveAs(folder.resolve("variant.afpm"));
    assertEquals(he(), Files.readString(old));
    assertEquals(withGap("0.7"), Files.readString(session.file()));
    assertEquals("variant.afpm - AFPM Workbench", Ui.window().getText());
  }

  @Test
  void theEditorFollowsARenameWithItsEdits() throws CoreException, IOException {
    DesignSession session = Ui.openExample("he");
    Ui.type("airGap", "0.7");
    IFile file = Projects.resource(session.file()).orElseThrow();
    file.move(IPath.fromOSString("renamed.afpm"), true, null);
    Ui.waitUntil("the editor follows", () -> session.file().endsWith("renamed.afpm"));
    Ui.execute(IWorkbenchCommandConstants.FILE_SAVE);
    assertEquals(withGap("0.7"), Files.readString(Ui.folder().resolve("renamed.afpm")));
    assertFalse(Files.exists(Ui.folder().resolve("he.afpm")));
  }
}

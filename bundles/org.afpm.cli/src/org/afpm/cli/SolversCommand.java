package org.afpm.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import org.afpm.engine.ContributionKind;
import org.afpm.solver.Contribution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

/** Lists the contributions. */
@Command(name = "solvers", header = "List the installed solvers and other contributions.")
final class SolversCommand implements Runnable {
  @ParentCommand private Afpm afpm;
  @Mixin private Output output;

  @Override
  public void run() {
    JsonArray list = new JsonArray();
    Table table = new Table("llll").row("ID", "KIND", "VERSION", "NAME");
    for (Contribution contribution : afpm.engine().contributions().all()) {
      String kind = ContributionKind.of(contribution).word();
      JsonObject json = new JsonObject();
      json.addProperty("id", contribution.id());
      json.addProperty("kind", kind);
      json.addProperty("name", contribution.name());
      json.addProperty("version", contribution.version());
      list.add(json);
      table.row(contribution.id(), kind, contribution.version(), contribution.name());
    }
    afpm.engine().contributions().problems().forEach(afpm.console()::note);
    if (output.json()) {
      afpm.console().json(list);
    } else {
      table.print(afpm.console().out());
    }
  }
}

package org.afpm.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.IntStream;
import org.afpm.materials.LossFit;
import org.afpm.materials.MaterialCheck;
import org.afpm.materials.MaterialKind;
import org.afpm.materials.MaterialProperty;
import org.afpm.model.material.DemagnetisationCurve;
import org.afpm.model.material.LossCurve;
import org.afpm.model.material.MagnetEntry;
import org.afpm.model.material.Material;
import org.afpm.model.material.SteelEntry;
import org.afpm.solver.data.Samples;

/** Materials as JSON, in SI. */
final class MaterialJson {
  private MaterialJson() {}

  /** The shape that the material commands share. */
  static JsonObject of(JsonArray materials, List<String> warnings) {
    JsonObject json = new JsonObject();
    json.add("materials", materials);
    JsonArray sentences = new JsonArray();
    warnings.forEach(sentences::add);
    json.add("warnings", sentences);
    return json;
  }

  static JsonObject of(JsonObject material, List<String> warnings) {
    JsonArray one = new JsonArray();
    one.add(material);
    return of(one, warnings);
  }

  /** Without its tables. Takes an empty library name for a material that is in none. */
  static JsonObject brief(Material material, String library) {
    JsonObject json = new JsonObject();
    json.addProperty("name", material.getName());
    json.addProperty("kind", MaterialKind.of(material).word());
    if (!library.isEmpty()) {
      json.addProperty("library", library);
    }
    json.addProperty("source", material.getSource());
    json.addProperty("notes", material.getNotes());
    for (MaterialProperty property : MaterialProperty.of(MaterialKind.of(material))) {
      property.get(material).stream()
          .filter(Double::isFinite)
          .forEach(value -> json.addProperty(property.key(), value));
    }
    return json;
  }

  /** The tables of a damaged entry are left out. */
  static JsonObject whole(Material material, String library) {
    JsonObject json = brief(material, library);
    if (MaterialCheck.damage(material).isPresent()) {
      return json;
    }
    if (material instanceof SteelEntry steel) {
      if (steel.getFieldStrength() != null) {
        json.add("bh", curve(steel.getFieldStrength(), steel.getFluxDensity()));
      }
      JsonArray losses = new JsonArray();
      for (LossCurve curve : steel.getLosses()) {
        IntStream.range(0, curve.getLoss().size())
            .forEach(
                i ->
                    losses.add(
                        loss(
                            curve.getFrequency(),
                            curve.getFluxDensity().get(i),
                            curve.getLoss().get(i))));
      }
      json.add("loss", losses);
      LossFit.of(steel).ifPresent(fit -> json.add("lossFit", fit(fit)));
    } else if (material instanceof MagnetEntry magnet && !magnet.getCurves().isEmpty()) {
      JsonArray curves = new JsonArray();
      for (DemagnetisationCurve each : magnet.getCurves()) {
        JsonObject curve = curve(each.getFieldStrength(), each.getFluxDensity());
        curve.addProperty("temperature", each.getTemperature());
        curves.add(curve);
      }
      json.add("bh", curves.get(0));
      json.add("curves", curves);
    }
    return json;
  }

  private static JsonObject curve(Samples h, Samples b) {
    JsonObject curve = new JsonObject();
    curve.add("h", h.stream().collect(JsonArray::new, JsonArray::add, JsonArray::addAll));
    curve.add("b", b.stream().collect(JsonArray::new, JsonArray::add, JsonArray::addAll));
    return curve;
  }

  private static JsonObject loss(double frequency, double fluxDensity, double loss) {
    JsonObject point = new JsonObject();
    point.addProperty("frequency", frequency);
    point.addProperty("fluxDensity", fluxDensity);
    point.addProperty("loss", loss);
    return point;
  }

  private static JsonObject fit(LossFit fit) {
    JsonObject json = new JsonObject();
    json.addProperty("hysteresis", fit.coefficients().hysteresis());
    json.addProperty("exponent", fit.coefficients().exponent());
    json.addProperty("eddy", fit.coefficients().eddy());
    json.addProperty("excess", fit.coefficients().excess());
    json.addProperty("rmsError", fit.rmsError());
    JsonArray residuals = new JsonArray();
    for (LossFit.Residual residual : fit.residuals()) {
      JsonObject point = loss(residual.frequency(), residual.fluxDensity(), residual.loss());
      point.addProperty("fitted", residual.fitted());
      residuals.add(point);
    }
    json.add("residuals", residuals);
    return json;
  }
}

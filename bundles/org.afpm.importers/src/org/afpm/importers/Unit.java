package org.afpm.importers;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A unit of a material table, with its factor to SI; for a loss, to W/kg or W/m³. */
record Unit(Quantity quantity, double factor, boolean perVolume) {
  static final Unit TESLA = new Unit(Quantity.FLUX, 1, false);
  static final Unit AMPERE_PER_METRE = new Unit(Quantity.FIELD, 1, false);

  private static final double OERSTED = 250 / Math.PI;
  private static final Map<String, Unit> ALL = new HashMap<>();

  static {
    define(Quantity.FIELD, 1, "a/m am-1 am apm at/m aturns/m aturn/m а/м");
    define(Quantity.FIELD, 1e3, "ka/m kam-1 kam kapm kat/m ка/м");
    define(Quantity.FIELD, 1e2, "a/cm acm-1 at/cm а/см");
    define(Quantity.FIELD, 1e3, "a/mm");
    define(Quantity.FIELD, 1e5, "ka/cm");
    define(Quantity.FIELD, 1 / 0.0254, "a/in at/in aturns/in");
    define(Quantity.FIELD, OERSTED, "oe oersted oersteds");
    define(Quantity.FIELD, 1e3 * OERSTED, "koe koersted koersteds");
    define(Quantity.FLUX, 1, "t tesla teslas wb/m2 vs/m2 тл");
    define(Quantity.FLUX, 1e-3, "mt mtesla мтл");
    define(Quantity.FLUX, 1e-4, "g gs gauss gauß");
    define(Quantity.FLUX, 0.1, "kg kgs kgauss kgausses kgauß");
    define(Quantity.LOSS, 1, "w/kg wkg-1 wkg wpkg mw/g вт/кг");
    define(Quantity.LOSS, 1e-3, "mw/kg");
    define(Quantity.LOSS, 1e3, "w/g kw/kg");
    define(Quantity.LOSS, 1 / 0.45359237, "w/lb w/lbs w/pound");
    define(Quantity.LOSS, 1, "w/m3 wm-3");
    define(Quantity.LOSS, 1e3, "kw/m3 kwm-3 mw/cm3 mw/cc w/dm3");
    define(Quantity.LOSS, 1e6, "w/cm3 w/cc");
    define(Quantity.FREQUENCY, 1, "hz hertz гц");
    define(Quantity.FREQUENCY, 1e3, "khz кгц");
    define(Quantity.FREQUENCY, 1e6, "mhz");
    define(Quantity.TEMPERATURE, 1, "°c c degc cel celsius ℃");
    define(Quantity.OTHER, 1, "va/kg va/lb h/m %");
  }

  private static void define(Quantity quantity, double factor, String names) {
    for (String name : names.split(" ")) {
      ALL.put(
          name, new Unit(quantity, factor, quantity == Quantity.LOSS && name.matches(".*(3|cc)")));
    }
  }

  /** Reads the many ways to write a unit: "kA/m", "kA_per_meter", "kA m^-1". */
  static Optional<Unit> named(String text) {
    // Only the case of the M tells mega from milli here.
    return text.strip().matches("M[TW].*")
        ? Optional.empty()
        : Optional.ofNullable(ALL.get(plain(text)));
  }

  /** One spelling for each unit. */
  static String plain(String text) {
    return text.toLowerCase(Locale.ROOT)
        .replace('³', '3')
        .replace('²', '2')
        .replace('¹', '1')
        .replace('⁻', '-')
        .replace('−', '-')
        .replace('µ', 'u')
        .replace('μ', 'u')
        .replace("ω", "ohm")
        .replaceAll("[_ ]per[_ ]", "/")
        .replaceAll("cubic[_ ]met(er|re)", "m3")
        .replaceAll("met(er|re)s?", "m")
        .replaceAll("amp(ere)?s?-?", "a")
        .replaceAll("watts?", "w")
        .replace("kilo", "k")
        .replace("milli", "m")
        .replace("micro", "u")
        .replace("inch", "in")
        .replace('_', '/')
        .replaceAll("[\\s^·⋅*.(){}]|-(?!\\d)", "");
  }
}

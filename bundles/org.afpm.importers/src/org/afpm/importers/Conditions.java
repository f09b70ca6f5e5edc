package org.afpm.importers;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * The frequency in Hz and the temperature in °C at which a table was measured, where it says so.
 */
record Conditions(OptionalDouble frequency, OptionalDouble temperature) {
  static final Conditions NONE = new Conditions(OptionalDouble.empty(), OptionalDouble.empty());

  private static final int LONGEST_TEXT = 300;
  private static final Pattern FREQUENCY =
      Pattern.compile(
          "(?<![\\d.,])(\\d{1,3}[ .,]000|\\d+(?:[.,]\\d+)?)[\\s_]*([kK]|M)?(?i:hz)(?![A-Za-z])|(?i:\\bf(?:req\\w*)?\\s*[(\\[](k)?hz[)\\]])\\s*[:=]?\\s*(\\d+(?:[.,]\\d+)?)\\s*$");
  private static final Pattern TEMPERATURE =
      Pattern.compile(
          "(?<![\\p{L}\\d.,])(-?\\d{1,3}(?:[.,]\\d+)?)(?:\\s*(?:[°º]\\s*C|℃|(?i:deg\\s*C))|C)(?![\\p{L}\\d])");

  /** What a text states. One that names several values, as a range does, states none. */
  static Conditions in(String text) {
    if (text.length() > LONGEST_TEXT) {
      return NONE;
    }
    boolean several = text.matches("(?is).*\\d\\s*(/|to|and)\\s*\\d+\\s*k?hz.*");
    return new Conditions(
        only(
            FREQUENCY
                .matcher(text)
                .results()
                .filter(found -> !several)
                .flatMapToDouble(Conditions::frequency)),
        only(
            TEMPERATURE
                .matcher(text)
                .results()
                .flatMapToDouble(found -> Numerals.find(found.group(1)).stream())));
  }

  static String without(String text) {
    return TEMPERATURE.matcher(FREQUENCY.matcher(text).replaceAll("")).replaceAll("");
  }

  /** Nobody gives hertz to three decimals, so such a mark groups thousands. */
  static OptionalDouble hertz(String number) {
    return Numerals.find(
        number.matches("[1-9]\\d{0,2}[ .,]\\d00") ? number.replaceAll("\\D", "") : number);
  }

  private static DoubleStream frequency(MatchResult found) {
    String number = Objects.requireNonNullElse(found.group(1), found.group(4));
    String prefix = found.group(1) == null ? found.group(3) : found.group(2);
    return prefix == null
        ? hertz(number).stream()
        : Numerals.find(number).stream()
            .map(value -> Numerals.scaled(value, prefix.equals("M") ? 1e6 : 1e3));
  }

  private static OptionalDouble only(DoubleStream values) {
    double[] distinct = values.distinct().toArray();
    return distinct.length == 1 ? OptionalDouble.of(distinct[0]) : OptionalDouble.empty();
  }

  Conditions or(Conditions other) {
    return new Conditions(
        frequency.isPresent() ? frequency : other.frequency,
        temperature.isPresent() ? temperature : other.temperature);
  }
}

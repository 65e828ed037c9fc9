package dev.fragilis.internal.units;

import dev.fragilis.internal.text.Spelling;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/** A kind of physical quantity, with the units in which it may be written. */
public enum Dimension {
  LENGTH("m", "mm=1e-3 cm=1e-2 km=1e3 in=0.0254 ft=0.3048"),
  AREA("m2", "mm2=1e-6 cm2=1e-4 km2=1e6 in2=0.00064516"),
  SECOND_MOMENT("m4", "mm4=1e-12 cm4=1e-8"),
  MASS("kg", "t=1e3 tonne=1e3 Mg=1e3 kt=1e6"),
  TIME("s", "sec=1 ms=1e-3 min=60"),
  FREQUENCY("Hz", "1/s=1"),
  VELOCITY("m/s", "cm/s=1e-2 kine=1e-2 mm/s=1e-3 km/s=1e3 in/s=0.0254 ft/s=0.3048"),
  ACCELERATION(
      "m/s2", "g=9.80665 gal=1e-2 cm/s2=1e-2 mm/s2=1e-3 %g=0.0980665 in/s2=0.0254 ft/s2=0.3048"),
  FORCE("N", "kN=1e3 MN=1e6 GN=1e9 kgf=9.80665 tf=9806.65 kip=4448.2216152605"),
  STIFFNESS(
      "N/m",
      "kN/m=1e3 MN/m=1e6 GN/m=1e9 N/mm=1e3 kN/mm=1e6 MN/mm=1e9 kN/cm=1e5 tf/m=9806.65 tf/cm=980665"),
  MOMENT("Nm", "kNm=1e3 MNm=1e6 GNm=1e9 Nmm=1e-3 tfm=9806.65 dynecm=1e-7"),
  STRESS(
      "Pa",
      "kPa=1e3 MPa=1e6 GPa=1e9 N/m2=1 kN/m2=1e3 MN/m2=1e6 N/mm2=1e6 kN/mm2=1e9 bar=1e5 kgf/cm2=98066.5"),
  DENSITY("kg/m3", "t/m3=1e3 g/cm3=1e3"),
  UNIT_WEIGHT("N/m3", "kN/m3=1e3 tf/m3=9806.65"),
  ANGLE("rad", "deg=0.017453292519943295 °=0.017453292519943295");

  /** Standard gravity, in m/s2. */
  public static final double GRAVITY = 9.80665;

  private final String si;

  @SuppressWarnings("ImmutableEnumChecker") // It is unmodifiable.
  private final Map<String, String> factors;

  Dimension(String si, String others) {
    this.si = si;
    Map<String, String> sizes = new LinkedHashMap<>();
    sizes.put(si, "1");
    for (String entry : others.split(" ", -1)) {
      int equals = entry.indexOf('=');
      sizes.put(entry.substring(0, equals), entry.substring(equals + 1));
    }
    this.factors = Collections.unmodifiableMap(sizes);
  }

  /** Returns the symbol of the SI unit. */
  public String si() {
    return si;
  }

  /** Returns the symbols of all the units. */
  public List<String> units() {
    return List.copyOf(factors.keySet());
  }

  /** Returns the size of a unit in SI units, or nothing where it is not a unit of this kind. */
  public OptionalDouble factor(String unit) {
    return symbol(unit)
        .map(known -> OptionalDouble.of(decimalFactor(known).doubleValue()))
        .orElse(OptionalDouble.empty());
  }

  /** Returns the usual spelling of a unit of this kind: {@code cm/s2} for {@code CM/SEC^2}. */
  public Optional<String> symbol(String unit) {
    return match(plain(unit));
  }

  /** Returns the kind of quantity that a unit measures. */
  public static Optional<Dimension> of(String unit) {
    String plain = plain(unit);
    return Arrays.stream(values()).filter(kind -> kind.match(plain).isPresent()).findFirst();
  }

  /** Returns the name for a sentence, such as {@code unit weight}. */
  public String noun() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  BigDecimal decimalFactor(String symbol) {
    return new BigDecimal(Objects.requireNonNull(factors.get(symbol)));
  }

  private static String plain(String unit) {
    return Spelling.compatible(unit)
        .replace(" ", "")
        .replace("^", "")
        .replace("*", "")
        .replace("·", "")
        .replace("⋅", "");
  }

  private Optional<String> match(String plain) {
    if (factors.containsKey(plain)) {
      return Optional.of(plain);
    }
    String loose = plain.toLowerCase(Locale.ROOT).replace("/sec", "/s").replace("/s/s", "/s2");
    // Case tells milli from mega, so it is ignored only where that cannot matter.
    boolean anyCase = this == ACCELERATION || this == VELOCITY || !loose.startsWith("m");
    for (String symbol : factors.keySet()) {
      if (symbol.equalsIgnoreCase(loose) && (anyCase || symbol.charAt(0) == plain.charAt(0))) {
        return Optional.of(symbol);
      }
    }
    return Optional.empty();
  }
}

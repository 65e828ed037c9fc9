package dev.fragilis.internal.model.family;

import java.util.LinkedHashMap;
import java.util.Map;

/** The families by name. */
final class Families {
  private Families() {}

  static Map<String, Family> all() {
    Map<String, Family> families = new LinkedHashMap<>();
    families.put("rupture", new Rupture());
    families.put("fragility", new Fragility());
    families.put("damage-function", new DamageFunction());
    families.put("deterioration", new Deterioration());
    return families;
  }
}

package dev.fragilis.internal.report;

/** The colours of every plot: Okabe and Ito's, which colour-blind readers can tell apart. */
public enum Ink {
  BLUE(0x0072B2),
  ORANGE(0xE69F00),
  GREEN(0x009E73),
  PURPLE(0xCC79A7),
  SKY(0x56B4E9),
  RED(0xD55E00),
  BLACK(0x1A1A1A),
  GREY(0x808080);

  private final int rgb;

  Ink(int rgb) {
    this.rgb = rgb;
  }

  /** Returns the colour of series number {@code index}, from 0; the colours repeat after eight. */
  public static Ink series(int index) {
    return values()[index % values().length];
  }

  int rgb() {
    return rgb;
  }
}

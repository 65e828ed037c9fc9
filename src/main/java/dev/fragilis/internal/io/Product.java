package dev.fragilis.internal.io;

import java.util.Objects;

/** The product's name and version. */
public final class Product {
  /** The name by which a {@code run.json} is known as ours. */
  public static final String NAME = "fragilis";

  private Product() {}

  /** Returns the version of the jar, or {@code development} where the classes are not in one. */
  public static String version() {
    return Objects.requireNonNullElse(
        Product.class.getPackage().getImplementationVersion(), "development");
  }
}

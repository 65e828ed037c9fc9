package dev.fragilis.internal.math;

import java.lang.invoke.MethodHandles;
import java.util.Optional;

/**
 * The door to {@code jdk.incubator.vector}. Classes that use it are named {@code Simd*}, are
 * compiled apart, and are reached only through here, so everything runs without the module.
 */
public final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";
  private static final boolean PRESENT = isWanted() && (isResolved() || resolveNow());

  private VectorModule() {}

  /**
   * Returns a new instance of a {@code Simd*} class, or nothing where the module is absent.
   *
   * @param caller a lookup in the package of that class
   */
  public static <T> Optional<T> load(
      MethodHandles.Lookup caller, String simpleName, Class<T> type) {
    if (!PRESENT) {
      return Optional.empty();
    }
    try {
      var constructor =
          caller
              .findClass(caller.lookupClass().getPackageName() + "." + simpleName)
              .getDeclaredConstructor();
      constructor.setAccessible(true);
      return Optional.of(type.cast(constructor.newInstance()));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the build lacks " + simpleName, e);
    }
  }

  private static boolean isWanted() {
    return !"false".equals(System.getProperty("fragilis.simd"));
  }

  private static boolean isResolved() {
    return ModuleLayer.boot().findModule(NAME).isPresent();
  }

  /**
   * With {@code --add-modules} the JVM prints a warning and starts more slowly on every command.
   * The jar's manifest instead exports the JDK's own loader, which fails harmlessly elsewhere.
   */
  private static boolean resolveNow() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, NAME);
      return true;
    } catch (ReflectiveOperationException | RuntimeException e) {
      return false;
    }
  }
}

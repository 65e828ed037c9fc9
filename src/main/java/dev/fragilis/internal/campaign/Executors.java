package dev.fragilis.internal.campaign;

import dev.fragilis.InputException;
import org.jspecify.annotations.Nullable;

/** Chooses where a campaign runs. Spark is reached by name, since only one build holds it. */
public final class Executors {
  private static final String SPARK_EXECUTOR = Executors.class.getPackageName() + ".SparkExecutor";

  private Executors() {}

  /**
   * Returns Spark if a master is given or {@code spark-submit} has set one, and threads otherwise.
   */
  public static Executor choose(int threads, @Nullable String sparkMaster) {
    String master = sparkMaster != null ? sparkMaster : System.getProperty("spark.master");
    if (master == null) {
      return new ThreadExecutor(threads);
    }
    try {
      return Class.forName(SPARK_EXECUTOR)
          .asSubclass(Executor.class)
          .getDeclaredConstructor(String.class)
          .newInstance(master);
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      throw new InputException(
          "--spark",
          "This build of Fragilis has no Spark.",
          "Use the launcher of a checkout, or build with mvn -Pspark package: see docs/scale.md.");
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the Spark executor cannot be made", e);
    }
  }
}

package example;

import dev.fragilis.Model;
import dev.fragilis.Posterior;
import java.nio.file.Path;

/** Fits the model file that it is given, through the installed library. */
public final class FitBearings {
  private FitBearings() {}

  public static void main(String[] args) {
    Posterior posterior = Model.read(Path.of(args[0])).fit().posterior();
    System.out.println(posterior);
    if (!posterior.passed()) {
      throw new IllegalStateException(posterior.verdict());
    }
  }
}

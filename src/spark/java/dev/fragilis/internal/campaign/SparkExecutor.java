package dev.fragilis.internal.campaign;

import dev.fragilis.InputException;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.serializer.JavaSerializer;
import scala.collection.Iterator;
import scala.reflect.ClassTag;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/**
 * Runs each piece as a task of Apache Spark. The job goes to each executor once, and each result
 * comes back as it finishes. Spark itself runs again the tasks of an executor that is lost.
 */
final class SparkExecutor implements Executor {
  private static final Pattern ELSEWHERE =
      Pattern.compile("yarn|k8s://.*|spark://(?!localhost:|127\\.0\\.0\\.1:).*");

  private final String master;

  SparkExecutor(String master) {
    this.master = master;
  }

  @Override
  public <R extends Serializable> void run(
      Job<R> job, List<Integer> pieces, ObjIntConsumer<R> finished) {
    try (JavaSparkContext spark = connect()) {
      spark
          .sc()
          .runJob(
              spark.parallelize(pieces, pieces.size()).rdd(),
              new Task<>(spark.broadcast(job)),
              (Object task, R result) -> {
                finished.accept(result, pieces.get((Integer) task));
                return BoxedUnit.UNIT;
              },
              ClassTag.<R>apply(Serializable.class));
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      throw translated(e);
    }
  }

  private JavaSparkContext connect() {
    SparkConf settings =
        new SparkConf()
            .setMaster(master)
            .set("spark.serializer", JavaSerializer.class.getName())
            .setIfMissing("spark.app.name", "fragilis")
            .setIfMissing("spark.ui.enabled", "false")
            // Results go to the journal one by one, so their total does not matter.
            .setIfMissing("spark.driver.maxResultSize", "0");
    if (!ELSEWHERE.matcher(master).matches()) {
      // With no executor on another machine, the driver has no need to listen to the network.
      settings.setIfMissing("spark.driver.host", "127.0.0.1");
    }
    var spark = new JavaSparkContext(settings);
    ownJars().forEach(jar -> spark.addJar(jar.toUri().toString()));
    return spark;
  }

  private RuntimeException translated(Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException || cause instanceof UncheckedIOException) {
        return (RuntimeException) cause;
      }
    }
    if (failure instanceof SparkException && failure.getCause() == null) {
      return new InputException(
          "--spark " + master,
          "Spark gave up: " + String.valueOf(failure.getMessage()).lines().findFirst().orElse(""),
          "Check the master and its workers. The same command then resumes.");
    }
    return new IllegalStateException(failure);
  }

  /** Returns this program's jar and the libraries that its manifest names. */
  private static List<Path> ownJars() {
    String location = Job.class.getProtectionDomain().getCodeSource().getLocation().toString();
    Path own = Path.of(URI.create(location));
    List<Path> jars = new ArrayList<>(List.of(own));
    try (var jar = new JarFile(own.toFile())) {
      String libraries = jar.getManifest().getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
      for (String library : libraries.split(" ", -1)) {
        jars.add(own.resolveSibling(library));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return jars.stream().filter(Files::isRegularFile).toList();
  }

  /** Runs the one piece of a partition. */
  private static final class Task<R extends Serializable>
      extends AbstractFunction1<Iterator<Integer>, R> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Broadcast<Job<R>> job;

    Task(Broadcast<Job<R>> job) {
      this.job = job;
    }

    @Override
    public R apply(Iterator<Integer> pieces) {
      return job.value().run(pieces.next());
    }
  }
}

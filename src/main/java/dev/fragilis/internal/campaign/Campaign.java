package dev.fragilis.internal.campaign;

import dev.fragilis.InputException;
import dev.fragilis.internal.math.Progress;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * A job whose finished pieces are kept in a file until all have been used. If the process ends
 * early, the same job finds the file and runs only what is missing.
 */
public final class Campaign<R extends Serializable> implements AutoCloseable {
  private final Job<R> job;
  private final Path file;
  private final Journal journal;
  private boolean spent;

  private Campaign(Job<R> job, Path file) throws IOException {
    this.job = job;
    this.file = file;
    journal = new Journal(file);
  }

  /**
   * Starts or resumes a job. Its file is {@code beside}, with the job's fingerprint and {@code
   * .pieces} added to the name.
   *
   * @param version of the program, since another might compute other results
   */
  public static <R extends Serializable> Campaign<R> open(Job<R> job, Path beside, String version)
      throws IOException {
    String name = beside.getFileName() + "." + Packing.fingerprint(job, version) + ".pieces";
    return new Campaign<>(job, beside.resolveSibling(name));
  }

  /** Returns the file of finished pieces. */
  public Path file() {
    return file;
  }

  /** Returns how many pieces are still to run. */
  public int remaining() {
    return job.pieces() - journal.size();
  }

  /** Runs the pieces that are missing. */
  public void finish(Executor executor, Progress progress) {
    List<Integer> missing =
        IntStream.range(0, job.pieces()).filter(piece -> !journal.has(piece)).boxed().toList();
    if (missing.isEmpty()) {
      return;
    }
    try {
      executor.run(
          job,
          missing,
          (result, piece) -> {
            journal.add(piece, Packing.pack(result));
            progress.advance(1);
          });
    } catch (InputException e) {
      // Refused input leaves nothing behind, but the pieces of an earlier try stay.
      spent = missing.size() == job.pieces();
      throw e;
    }
  }

  /** Hands over the results one at a time, in the order of the pieces, and gives up the file. */
  public void deliver(ObjIntConsumer<R> results) throws IOException {
    for (int piece = 0; piece < job.pieces(); piece++) {
      results.accept(Packing.unpack(journal.read(piece)), piece);
    }
    spent = true;
  }

  @Override
  public void close() throws IOException {
    boolean worthless = spent || journal.size() == 0;
    journal.close();
    if (worthless) {
      Files.deleteIfExists(file);
    }
  }
}

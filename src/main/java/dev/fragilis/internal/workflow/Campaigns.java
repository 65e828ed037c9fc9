package dev.fragilis.internal.workflow;

import dev.fragilis.internal.campaign.Campaign;
import dev.fragilis.internal.campaign.Executor;
import dev.fragilis.internal.campaign.Executors;
import dev.fragilis.internal.campaign.Job;
import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.Product;
import dev.fragilis.internal.math.Progress;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.ObjIntConsumer;

/** Runs a study's job where the user asked, with a progress bar, resuming if it was interrupted. */
public final class Campaigns {
  private Campaigns() {}

  /**
   * Runs a job to its end.
   *
   * @param label names the work in the progress bar
   * @param results gets each result with its piece's number, in order and on this thread
   */
  public static <R extends Serializable> void run(
      Job<R> job, String label, Context context, OutputFolder output, ObjIntConsumer<R> results) {
    Executor executor = Executors.choose(context.threads(), context.spark());
    Path beside = output.destination().toAbsolutePath().normalize();
    try (Campaign<R> campaign = Campaign.open(job, beside, Product.version())) {
      int remaining = campaign.remaining();
      if (remaining < job.pieces()) {
        context
            .console()
            .notice(
                "Resuming from "
                    + campaign.file().getFileName()
                    + ": "
                    + (job.pieces() - remaining)
                    + " of "
                    + job.pieces()
                    + " pieces are finished.");
      }
      try (Progress progress = context.console().progress(label, remaining)) {
        campaign.finish(executor, progress);
      }
      campaign.deliver(results);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

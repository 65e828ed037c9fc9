package dev.fragilis.internal.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fragilis.internal.math.Progress;
import dev.fragilis.internal.math.RandomStreams;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CampaignTest {
  @TempDir Path folder;

  private record Draws(long seed) implements Job<Double> {
    @Override
    public int pieces() {
      return 12;
    }

    @Override
    public Double run(int piece) {
      return RandomStreams.of(seed, "piece", piece).nextDouble();
    }
  }

  /** Runs the last five pieces backwards, and then loses power. */
  private static final class Interrupted implements Executor {
    @Override
    public <R extends Serializable> void run(
        Job<R> job, List<Integer> pieces, ObjIntConsumer<R> finished) {
      for (int piece = 11; piece > 6; piece--) {
        finished.accept(job.run(piece), piece);
      }
      throw new IllegalStateException("power cut");
    }
  }

  private Campaign<Double> open(long seed, String version) throws IOException {
    return Campaign.open(new Draws(seed), folder.resolve("run"), version);
  }

  private Path interrupt() throws IOException {
    try (Campaign<Double> campaign = open(1, "1.0")) {
      assertThatThrownBy(() -> campaign.finish(new Interrupted(), Progress.NONE))
          .hasMessage("power cut");
      return campaign.file();
    }
  }

  /** Returns how many pieces had to be run. */
  private int resume() throws IOException {
    var ran = new AtomicInteger();
    List<Double> results = new ArrayList<>();
    try (Campaign<Double> campaign = open(1, "1.0")) {
      campaign.finish(new ThreadExecutor(3), steps -> ran.incrementAndGet());
      campaign.deliver((result, piece) -> results.add(result));
    }
    assertThat(results).isEqualTo(IntStream.range(0, 12).mapToObj(new Draws(1)::run).toList());
    assertThat(folder).isEmptyDirectory();
    return ran.get();
  }

  @Test
  void anInterruptedCampaignRunsOnlyWhatIsMissing() throws IOException {
    assertThat(resume()).isEqualTo(12);
    interrupt();
    assertThat(resume()).isEqualTo(7);
  }

  @Test
  void aJournalThatIsCutOrSpoiledAnywhereLosesOnlyThePiecesFromThereOn() throws IOException {
    Path file = interrupt();
    byte[] whole = Files.readAllBytes(file);
    for (int at = 0; at < whole.length; at += 7) {
      int kept = at / (whole.length / 5);
      Files.write(file, Arrays.copyOf(whole, at));
      assertThat(resume()).isEqualTo(12 - kept);
      byte[] spoiled = whole.clone();
      spoiled[at] = (byte) ~spoiled[at];
      Files.write(file, spoiled);
      assertThat(resume()).isEqualTo(12 - kept);
    }
  }

  @Test
  void otherInputsOrAnotherVersionStartAfreshAndLeaveThePieces() throws IOException {
    interrupt();
    try (Campaign<Double> otherSeed = open(2, "1.0");
        Campaign<Double> otherVersion = open(1, "1.1")) {
      assertThat(otherSeed.remaining()).isEqualTo(12);
      assertThat(otherVersion.remaining()).isEqualTo(12);
    }
    assertThat(resume()).isEqualTo(7);
  }

  @Test
  void aJournalCannotBringInOtherClasses() {
    byte[] foreign = Packing.pack(java.net.URI.create("a"));
    assertThatThrownBy(() -> Packing.unpack(foreign)).hasMessageContaining("REJECTED");
  }
}

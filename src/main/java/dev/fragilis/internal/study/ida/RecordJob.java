package dev.fragilis.internal.study.ida;

import dev.fragilis.internal.campaign.Job;
import java.util.List;

/** A few bridges, in pieces of one record each, so that even one bridge fills the threads. */
record RecordJob(List<Subject> subjects, Shaking shaking, int samples, long seed)
    implements Job<RecordTally> {
  @Override
  public int pieces() {
    return subjects.size() * shaking.recordCount();
  }

  @Override
  public RecordTally run(int piece) {
    return RecordTally.of(
        subjects.get(subjectOf(piece)).weakestFirst(),
        shaking,
        piece % shaking.recordCount(),
        samples,
        seed);
  }

  /** Runs all the pieces of one bridge. */
  BridgeResult runAll(int subject) {
    Subject sorted = subjects.get(subject).weakestFirst();
    BridgeTally tally = emptyTally(subject);
    for (int record = 0; record < shaking.recordCount(); record++) {
      tally.add(RecordTally.of(sorted, shaking, record, samples, seed));
    }
    return tally.result();
  }

  BridgeTally emptyTally(int subject) {
    int needed = subjects.get(subject).samplesNeeded(samples);
    return new BridgeTally(shaking.levels(), needed, subjects.get(subject).bands(needed));
  }

  int subjectOf(int piece) {
    return piece / shaking.recordCount();
  }
}

package dev.fragilis.internal.study.rank;

import dev.fragilis.internal.structure.pier.LimitState;
import dev.fragilis.internal.structure.pier.LimitState.Rank;
import dev.fragilis.internal.structure.pier.PierModel;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Something whose probability the study reports: a limit state, or a rank. What befell one sample
 * is packed in a byte, a bit to each limit state.
 *
 * @param any it holds if any of these bits is set
 * @param unless and none of these
 */
record Damage(String label, int any, int unless) {
  static final Damage A = new Damage("A", bits(Rank.A), 0);
  static final Damage B = new Damage("B", bits(Rank.B), bits(Rank.A));
  static final Damage B_OR_WORSE = new Damage("B_or_worse", bits(Rank.A) | bits(Rank.B), 0);

  /** The soil did not converge or the section has no backbone: neither damaged nor sound. */
  static final int UNRESOLVED = 1 << 5;

  /** The soil strained past the range of its method. */
  static final int PAST_RANGE = 1 << 6;

  /** Returns a pier's limit states, and then the ranks. */
  static List<Damage> of(PierModel model) {
    return Stream.concat(
            model.errors().stream()
                .map(error -> new Damage(label(error.state()), bit(error.state()), 0)),
            Stream.of(A, B, B_OR_WORSE))
        .toList();
  }

  static String label(LimitState state) {
    return state.name().toLowerCase(Locale.ROOT);
  }

  static int pack(Set<LimitState> reached) {
    int bits = 0;
    for (LimitState state : reached) {
      bits |= bit(state);
    }
    return bits;
  }

  static boolean isResolved(byte fate) {
    return (fate & UNRESOLVED) == 0;
  }

  boolean holds(byte fate) {
    return (fate & any) != 0 && (fate & unless) == 0;
  }

  boolean isRank() {
    return equals(A) || equals(B) || equals(B_OR_WORSE);
  }

  @SuppressWarnings("EnumOrdinal") // The bits never outlive a version of the program.
  private static int bit(LimitState state) {
    return 1 << state.ordinal();
  }

  private static int bits(Rank rank) {
    return pack(
        Arrays.stream(LimitState.values())
            .filter(state -> state.rank() == rank)
            .collect(Collectors.toSet()));
  }
}

package dev.fragilis.internal.risk.network;

import java.util.List;
import java.util.stream.IntStream;

/** A part of a route: a section, or parts in series or in parallel. */
public sealed interface Link {
  /** Returns the days for which this is closed, given those of each section. */
  double daysClosed(double[] sectionDays);

  /** Returns the probability that this is closed, if its sections close independently. */
  double probabilityClosed(double[] sectionClosed);

  /** Returns the sections of this, once for each time that they are named. */
  IntStream sections();

  /** Shares an amount equally among the parts whose closure sets this one's, down to sections. */
  void blame(double amount, double[] sectionDays, double[] blamed);

  /** One section, by its index. */
  record Section(int index) implements Link {
    @Override
    public double daysClosed(double[] sectionDays) {
      return sectionDays[index];
    }

    @Override
    public double probabilityClosed(double[] sectionClosed) {
      return sectionClosed[index];
    }

    @Override
    public IntStream sections() {
      return IntStream.of(index);
    }

    @Override
    public void blame(double amount, double[] sectionDays, double[] blamed) {
      blamed[index] += amount;
    }
  }

  /** Parts in series, closed while any is, or in parallel, closed while all are. */
  record Group(boolean parallel, List<Link> parts) implements Link {
    public Group {
      parts = List.copyOf(parts);
    }

    @Override
    public double daysClosed(double[] sectionDays) {
      double days = parallel ? Double.POSITIVE_INFINITY : 0;
      for (int i = 0; i < parts.size(); i++) {
        double own = parts.get(i).daysClosed(sectionDays);
        days = parallel ? Math.min(days, own) : Math.max(days, own);
      }
      return days;
    }

    @Override
    public double probabilityClosed(double[] sectionClosed) {
      double closed = parallel ? 1 : 0;
      for (int i = 0; i < parts.size(); i++) {
        double own = parts.get(i).probabilityClosed(sectionClosed);
        closed = parallel ? closed * own : closed + (1 - closed) * own;
      }
      return closed;
    }

    @Override
    public IntStream sections() {
      return parts.stream().flatMapToInt(Link::sections);
    }

    @Override
    public void blame(double amount, double[] sectionDays, double[] blamed) {
      double days = daysClosed(sectionDays);
      List<Link> setting =
          parts.stream().filter(part -> part.daysClosed(sectionDays) == days).toList();
      setting.forEach(part -> part.blame(amount / setting.size(), sectionDays, blamed));
    }
  }
}

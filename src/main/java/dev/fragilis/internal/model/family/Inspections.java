package dev.fragilis.internal.model.family;

import dev.fragilis.InputException;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.math.markov.LevelMoments;
import dev.fragilis.internal.math.markov.MomentMatching;
import dev.fragilis.internal.model.Counts;
import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.table.Roles;
import dev.fragilis.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Inspection records, sorted into pairs. A pair belongs to the row of its later inspection. */
final class Inspections {
  static final String ID = "id";
  static final String YEAR = "year";
  static final String RATING = "rating";
  static final String BUILT = "built";

  /** The rating of a row that is to be predicted from its structure's latest inspection. */
  static final String TO_PREDICT = "(to predict)";

  private static final int MOST_STATES = 15;
  private static final int UNRATED = -1;
  private static final int PREDICTED = -2;

  private final Roles roles;
  private final List<String> states = new ArrayList<>();
  private final int[] levels;
  private final double[] years;
  private final double[] from;
  private final double[] to;
  private final double[] elapsed;
  private final double[] ages;
  private int repairs;
  private int repeats;

  Inspections(Definition model) {
    roles = model.roles();
    int rows = roles.table().rowCount();
    levels = readLevels(model.file().get("states"));
    years = new double[rows];
    Column year = roles.require(YEAR);
    Arrays.setAll(years, row -> levels[row] == UNRATED ? Double.NaN : year.number(row));
    from = new double[rows];
    to = new double[rows];
    elapsed = new double[rows];
    Arrays.fill(to, Double.NaN);
    histories().forEach(this::pair);
    double[] built = roles.find(BUILT).map(Column::numbersOrNaN).orElse(null);
    ages = new double[rows];
    Arrays.setAll(
        ages,
        row -> built == null || levels[row] < 0 ? Double.NaN : Math.rint(years[row] - built[row]));
    remark(model);
  }

  /** Reads {@code states}, where a nested list merges ratings under the name of its first. */
  private int[] readLevels(YamlNode node) {
    List<String> ratings = new ArrayList<>();
    List<Integer> levelOf = new ArrayList<>();
    for (YamlNode state : node.list()) {
      if (state.texts().isEmpty()) {
        throw state.refuse("A merged state has no ratings.", "List them, or delete the brackets.");
      }
      ratings.addAll(state.texts());
      state.texts().forEach(rating -> levelOf.add(states.size()));
      states.add(state.texts().get(0));
    }
    if (states.size() < 2 || states.size() > MOST_STATES) {
      throw node.refuse(
          "'states' lists " + states.size() + ".",
          "List from 2 to " + MOST_STATES + ", best first. A nested list merges ratings.");
    }
    Column column = roles.require(RATING);
    int[] read = new int[column.size()];
    Arrays.setAll(
        read,
        row ->
            column.text(row).equals(TO_PREDICT)
                ? PREDICTED
                : column.isMissing(row) && !ratings.contains(column.text(row)) ? UNRATED : 0);
    int[] rated = IntStream.range(0, read.length).filter(row -> read[row] == 0).toArray();
    double[] numbers =
        new Labels("states", node, ratings)
            .read(roles.table().select(rated).column(column.header()));
    for (int i = 0; i < rated.length; i++) {
      read[rated[i]] = levelOf.get((int) numbers[i]);
    }
    return read;
  }

  /** Each structure's rated rows in order of time. Copies made by a count are structures apart. */
  private Collection<List<Integer>> histories() {
    Column ids = roles.require(ID);
    boolean counted = roles.has(Counts.ROLE);
    Map<String, Integer> copies = new HashMap<>();
    Map<String, List<Integer>> histories = new LinkedHashMap<>();
    for (int row = 0; row < levels.length; row++) {
      if (levels[row] != UNRATED) {
        if (ids.text(row).isEmpty()) {
          throw ids.refuse(row, "names no structure.", "Give the id in every row.");
        }
        int copy = counted ? copies.merge(ids.text(row) + "\0" + years[row], 1, Integer::sum) : 1;
        histories.computeIfAbsent(ids.text(row) + "\0" + copy, id -> new ArrayList<>()).add(row);
      }
    }
    histories.values().forEach(rows -> rows.sort(Comparator.comparingDouble(row -> years[row])));
    return histories.values();
  }

  private void pair(List<Integer> history) {
    int before = -1;
    for (int row : history) {
      if (levels[row] == PREDICTED) {
        if (before < 0) {
          throw roles
              .require(ID)
              .refuse(
                  row,
                  "has no rated inspection by that year to predict from.",
                  "Predict for a fitted id. For a new structure, read the forecast by age.");
        }
        observe(before, row, levels[before]);
        continue;
      }
      if (before >= 0 && years[row] == years[before]) {
        if (levels[row] != levels[before]) {
          throw roles
              .require(RATING)
              .refuse(
                  row,
                  "differs from this structure's other rating in the same year.",
                  "Delete one, or give the years with decimals, as in 2004.25.");
        }
        repeats++;
      } else if (before >= 0 && levels[row] < levels[before]) {
        repairs++;
      } else if (before >= 0) {
        observe(before, row, levels[row]);
      }
      before = row;
    }
  }

  private void observe(int before, int row, int level) {
    if (years[row] - years[before] > MomentMatching.OLDEST) {
      throw roles
          .require(YEAR)
          .refuse(
              row,
              "is over " + MomentMatching.OLDEST + " years after the inspection before it.",
              "Give years, such as 2004 or 2004.25, not dates.");
    }
    from[row] = levels[before];
    to[row] = level;
    elapsed[row] = years[row] - years[before];
  }

  private void remark(Definition model) {
    int[] pairs = pairs();
    if (pairs.length == 0) {
      throw new InputException(
          roles.table().source(),
          "No structure has two rated inspections with no repair between them.",
          "Check the ids, and that 'states' lists the best rating first.");
    }
    long unrated = Arrays.stream(levels).filter(level -> level == UNRATED).count();
    model.note(
        Spelling.count(pairs.length, "pair")
            + " of inspections "
            + (pairs.length == 1 ? "is" : "are")
            + " used. Left out: "
            + Spelling.count(repairs, "repair")
            + " (pairs whose state improves) and "
            + Spelling.count(unrated, "row")
            + " with no rating"
            + (repeats > 0
                ? ", and " + Spelling.count(repeats, "repeated inspection") + "."
                : "."));
    if (repairs > Arrays.stream(pairs).filter(row -> to[row] > from[row]).count()) {
      model.warn(
          "More pairs improve than get worse. Check that 'states' lists the best rating first.");
    }
    for (int k = 0; k + 1 < states.size(); k++) {
      int state = k;
      if (Arrays.stream(pairs).noneMatch(row -> from[row] <= state && to[row] > state)) {
        String cause = "No structure is seen to leave the state " + Spelling.quote(states.get(k));
        model.warn(cause + ", so its rate rests largely on the prior.");
        model.refuseMaximum(
            cause + ", so its rate has no estimate above 0.",
            "Merge it with a neighbour, or sample the posterior.");
      }
    }
    long odd = Arrays.stream(ages).filter(age -> !Double.isNaN(age) && !isAge(age)).count();
    if (odd > 0) {
      model.note(
          "Moment matching leaves out "
              + Spelling.count(odd, "inspection")
              + " dated before 'built', or over "
              + MomentMatching.OLDEST
              + " years after it.");
    }
  }

  private static boolean isAge(double age) {
    return age >= 0 && age <= MomentMatching.OLDEST;
  }

  /** Returns the states' names, best first. */
  List<String> states() {
    return List.copyOf(states);
  }

  /** Returns the rows that end a pair. */
  int[] pairs() {
    return IntStream.range(0, to.length).filter(row -> !Double.isNaN(to[row])).toArray();
  }

  double[] from() {
    return from;
  }

  double[] to() {
    return to;
  }

  double[] elapsed() {
    return elapsed;
  }

  /** Returns the drops a year over all the pairs: a rate of the right size. */
  double crudeRate() {
    return (0.5 + Arrays.stream(pairs()).mapToDouble(row -> to[row] - from[row]).sum())
        / Arrays.stream(elapsed).sum();
  }

  /** Returns the age at each rated inspection whose structure's year of building is known. */
  double[] ages() {
    return Arrays.stream(ages).filter(Inspections::isAge).toArray();
  }

  /** Returns the state, from 0, at each of {@link #ages}. */
  double[] levelsAtAges() {
    return IntStream.range(0, ages.length)
        .filter(row -> isAge(ages[row]))
        .mapToDouble(row -> levels[row])
        .toArray();
  }

  /** Returns the mean and variance of the level at each age that has inspections. */
  List<LevelMoments> moments() {
    Map<Integer, double[]> counts = new TreeMap<>();
    for (int row = 0; row < ages.length; row++) {
      if (isAge(ages[row])) {
        counts.computeIfAbsent((int) ages[row], age -> new double[states.size()])[levels[row]]++;
      }
    }
    return counts.entrySet().stream()
        .map(entry -> LevelMoments.of(entry.getKey(), entry.getValue()))
        .toList();
  }
}

package dev.fragilis.internal.io.record;

import dev.fragilis.InputException;
import dev.fragilis.internal.math.Parallel;
import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.motion.Intensities;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.table.TableReader;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads accelerogram files, telling their format from their content. */
public final class RecordFiles {
  private static final long MOST_BYTES = 64_000_000;

  /** The strongest shaking on record is about 4 g. */
  private static final double BELIEVABLE_PEAK = 5 * Accelerogram.GRAVITY;

  /** Plain text takes whatever is left, so it comes last. */
  private static final List<RecordFormat> FORMATS =
      List.of(
          new KnetFormat(),
          new JmaFormat(),
          new EsmFormat(),
          new ItacaFormat(),
          new CsmipFormat(),
          new PeerFormat(),
          new PlainFormat());

  private RecordFiles() {}

  /** Returns the components of one file. */
  public static List<Recording> read(Path file, Unstated unstated) {
    return read(file, unstated, note -> {});
  }

  private static List<Recording> read(Path file, Unstated unstated, Consumer<String> notes) {
    if (TableReader.isWorkbook(file)) {
      return readTable(file, "", unstated, notes);
    }
    String content = TextFile.read(file, MOST_BYTES);
    var text = new RecordText(file, content);
    RecordFormat format =
        FORMATS.stream().filter(known -> known.recognises(text)).findFirst().orElseThrow();
    try {
      return format.read(text, unstated);
    } catch (InputException notPlain) {
      if (!(format instanceof PlainFormat)) {
        throw notPlain;
      }
      try {
        return readTable(file, content, unstated, notes);
      } catch (InputException notTable) {
        notPlain.addSuppressed(notTable);
        throw notPlain;
      }
    }
  }

  private static List<Recording> readTable(
      Path file, String content, Unstated unstated, Consumer<String> notes) {
    Table table = TableReader.read(file);
    List<Recording> read =
        new PlainFormat()
            .read(new RecordText(file, SavedTable.asPlainText(table, content)), unstated);
    table.notes().forEach(notes);
    return read;
  }

  /** Returns the components of many files. Files that share a name go by their paths. */
  public static List<Recording> readAll(
      List<Path> files, Unstated unstated, int threads, Consumer<String> warnings) {
    Map<Path, Integer> uses = new HashMap<>();
    files.forEach(file -> uses.merge(file.getFileName(), 1, Integer::sum));
    List<List<Recording>> read =
        Parallel.map(files.size(), threads, i -> read(files.get(i), unstated, warnings));
    List<Recording> all = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      Path file = files.get(i);
      for (Recording one : read.get(i)) {
        all.add(uses.getOrDefault(file.getFileName(), 1) > 1 ? one.withName(file.toString()) : one);
        double peak = Intensities.pga(one.motion());
        if (peak > BELIEVABLE_PEAK && !one.source().simulated()) {
          warnings.accept(
              one.label()
                  + " peaks at "
                  + Decimals.brief(peak / Accelerogram.GRAVITY)
                  + " g, more than any earthquake on record. Check its unit.");
        }
      }
    }
    return all;
  }
}

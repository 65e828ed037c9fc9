package dev.fragilis.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fragilis.InputException;
import dev.fragilis.internal.diagnostics.Diagnosis;
import dev.fragilis.internal.posterior.Draws;
import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.text.TextFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Chains read from Stan CSV files or draws tables.
 *
 * @param maxDepth the sampler's largest tree depth, where the files state it, or else the usual one
 * @param warmupRows how many saved warm-up rows were left out, in all
 */
public record ChainFiles(Draws draws, int maxDepth, int warmupRows) {
  private static final Pattern SETTING = Pattern.compile("#\\s*([a-z_]{1,40})\\s*=\\s*(\\S+).*");
  private static final Pattern ELEMENT = Pattern.compile("([^.]+)\\.([0-9][0-9.]*)");

  /** Reads files of the same variables, each of which holds one chain or more. */
  public static ChainFiles read(List<Path> files, Function<Path, Table> reader) {
    List<ChainFiles> parts = new ArrayList<>();
    for (Path file : files) {
      ChainFiles part = readOne(file, reader.apply(file));
      for (int i = 0; i < parts.size(); i++) {
        requireSibling(part.draws, file, parts.get(i).draws, files.get(i));
      }
      parts.add(part);
    }
    if (parts.size() == 1) {
      return parts.get(0);
    }
    Draws first = parts.get(0).draws;
    Draws.Builder all =
        Draws.builder(
            parts.stream().mapToInt(part -> part.draws.chainCount()).sum(), first.drawsPerChain());
    for (String name : first.names()) {
      all.add(
          name,
          Statistics.pool(
              parts.stream().map(part -> part.draws.column(name)).toArray(double[][]::new)));
    }
    return new ChainFiles(
        all.build(),
        parts.stream().mapToInt(ChainFiles::maxDepth).min().orElseThrow(),
        parts.stream().mapToInt(ChainFiles::warmupRows).sum());
  }

  private static ChainFiles readOne(Path file, Table table) {
    Map<String, String> settings = settings(file);
    if (!settings.containsKey("stan_version_major") && !settings.containsKey("method")) {
      return new ChainFiles(DrawsCsv.of(table), Diagnosis.USUAL_MAX_DEPTH, 0);
    }
    String method = settings.getOrDefault("method", "sample");
    if (!method.startsWith("sampl")) {
      throw new InputException(
          file.toString(),
          "Stan wrote this with method " + Spelling.quote(method) + ", so it holds no chain.",
          "Give the output of method = sample.");
    }
    // CmdStan and rstan name their settings differently.
    boolean saved = Set.of("1", "true").contains(settings.getOrDefault("save_warmup", "0"));
    int thin = Math.max(1, whole(settings, "thin", 1));
    int warmup =
        saved ? (whole(settings, "num_warmup", whole(settings, "warmup", 0)) + thin - 1) / thin : 0;
    Draws draws = DrawsCsv.of(warmup == 0 ? table : table.filter(row -> row >= warmup));
    int maxDepth =
        whole(settings, "max_depth", whole(settings, "max_treedepth", Diagnosis.USUAL_MAX_DEPTH));
    return new ChainFiles(withBrackets(draws), maxDepth, warmup);
  }

  /** Reads the {@code # key = value} lines above the header. */
  private static Map<String, String> settings(Path file) {
    Map<String, String> settings = new HashMap<>();
    try (BufferedReader lines = Files.newBufferedReader(file, ISO_8859_1)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        Matcher setting = SETTING.matcher(line);
        if (setting.find()) {
          settings.putIfAbsent(setting.group(1), setting.group(2));
        } else if (!line.isBlank() && !line.contains("#")) {
          break;
        }
      }
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
    return settings;
  }

  private static int whole(Map<String, String> settings, String key, int otherwise) {
    String text = settings.getOrDefault(key, "");
    return text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : otherwise;
  }

  /** Renames Stan's {@code b.2.1} to {@code b[2,1]}. */
  private static Draws withBrackets(Draws draws) {
    Draws.Builder renamed = Draws.builder(draws.chainCount(), draws.drawsPerChain());
    for (String name : draws.names()) {
      Matcher element = ELEMENT.matcher(name);
      String bracketed =
          element.matches()
              ? element.group(1) + "[" + element.group(2).replace('.', ',') + "]"
              : name;
      renamed.add(draws.has(bracketed) ? name : bracketed, draws.column(name));
    }
    return renamed.build();
  }

  private static void requireSibling(Draws draws, Path file, Draws other, Path otherFile) {
    if (!Set.copyOf(draws.names()).equals(Set.copyOf(other.names()))) {
      throw new InputException(
          file.toString(),
          "Its columns differ from those of " + otherFile + ".",
          "Give the chains of one model.");
    }
    if (draws.drawsPerChain() != other.drawsPerChain()) {
      throw new InputException(
          file.toString(),
          "It has "
              + Spelling.count(draws.drawsPerChain(), "draw")
              + " a chain, and "
              + otherFile
              + " has "
              + other.drawsPerChain()
              + ".",
          "Give chains of equal length; leave out one that was cut short.");
    }
    if (file.toAbsolutePath().normalize().equals(otherFile.toAbsolutePath().normalize())) {
      throw new InputException(
          file.toString(), "This file is named twice.", "Name each chain once.");
    }
  }
}

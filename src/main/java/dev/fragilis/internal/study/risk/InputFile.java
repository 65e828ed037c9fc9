package dev.fragilis.internal.study.risk;

import dev.fragilis.InputException;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.io.exchange.PelicunReader;
import dev.fragilis.internal.units.Intensity;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * A file or run folder that a study names, and which part of it is meant.
 *
 * @param place where the study names it
 * @param id the function of an NRML or pelicun file; empty for its only one
 * @param group the group of a run; empty for a structure whose group is not known
 * @param intensity what a run's {@code im} is, for a run that does not say
 * @param nonDirectional the factor on a non-directional demand of pelicun's
 */
public record InputFile(
    Path path,
    String place,
    String id,
    String group,
    Optional<Intensity> intensity,
    double nonDirectional) {
  /** Reads a path, or {@code {file, id, group, intensity, non_directional_factor}}. */
  public static InputFile of(YamlNode node) {
    YamlNode keys = node.isMapping() ? node : YamlNode.mapping().with("file", node);
    keys.allowKeys("file", "id", "group", "intensity", "non_directional_factor");
    return new InputFile(
        keys.get("file").path(),
        node.place(),
        keys.find("id").map(YamlNode::text).orElse(""),
        keys.find("group").map(YamlNode::text).orElse(""),
        keys.find("intensity").map(YamlNode::intensity),
        keys.find("non_directional_factor")
            .map(YamlNode::positive)
            .orElse(PelicunReader.NON_DIRECTIONAL));
  }

  boolean endsWith(String... extensions) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    return !Files.isDirectory(path) && Arrays.stream(extensions).anyMatch(name::endsWith);
  }

  /** Returns what two references to the same curves have in common. */
  InputFile identity() {
    return new InputFile(
        path.toAbsolutePath().normalize(), "", id, group, intensity, nonDirectional);
  }

  InputException refuse(String cause, String mend) {
    return new InputException(place, cause, mend);
  }
}

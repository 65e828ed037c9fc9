package dev.fragilis.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.fragilis.InputException;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.TextFile;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A folder's {@code run.json}: what made it, and from what. A command adds its own keys to the
 * common ones, and reads them back through {@link #read}.
 */
public final class RunRecord {
  public static final String FILE = "run.json";

  /** Raised only when an older version could misread a folder. */
  public static final int FORMAT_VERSION = 1;

  private static final int MOST_BYTES = 20_000_000;

  private final JsonObject json = new JsonObject();

  /** Starts the record of a command or study, such as {@code fit} or {@code risk}. */
  public RunRecord(String kind, long seed) {
    json.addProperty("format_version", FORMAT_VERSION);
    json.addProperty("product", Product.NAME);
    json.addProperty("version", Product.version());
    json.addProperty("kind", kind);
    json.addProperty("seed", seed);
    json.add("settings", new JsonObject());
    json.add("data_hashes", new JsonObject());
  }

  /** Adds a key. */
  public RunRecord put(String key, String value) {
    return put(key, new JsonPrimitive(value));
  }

  /** Adds a key; a value that is not finite is null. */
  public RunRecord put(String key, double value) {
    return put(key, number(value));
  }

  /** Adds a key. */
  public RunRecord put(String key, boolean value) {
    return put(key, new JsonPrimitive(value));
  }

  /** Adds a key with a list or mapping. */
  public RunRecord put(String key, YamlNode value) {
    return put(key, toJson(value));
  }

  /** Adds a key with any JSON. */
  public RunRecord put(String key, JsonElement value) {
    json.add(key, value);
    return this;
  }

  /** Adds to {@code settings}. */
  public RunRecord setting(String key, String value) {
    json.getAsJsonObject("settings").addProperty(key, value);
    return this;
  }

  /** Adds to {@code settings}. */
  public RunRecord setting(String key, double value) {
    json.getAsJsonObject("settings").add(key, number(value));
    return this;
  }

  /** Adds every entry of a mapping to {@code settings}. */
  public RunRecord settings(YamlNode mapping) {
    mapping
        .entries()
        .forEach((key, value) -> json.getAsJsonObject("settings").add(key, toJson(value)));
    return this;
  }

  /**
   * Adds a file's SHA-256 to {@code data_hashes}, under its name. A run folder stands for its
   * record.
   */
  public RunRecord hash(Path input) {
    Path file = Files.isDirectory(input) ? input.resolve(FILE) : input;
    if (Files.isRegularFile(file)) {
      JsonObject hashes = json.getAsJsonObject("data_hashes");
      var hash = new JsonPrimitive(sha256(file));
      String name = String.valueOf(input.toAbsolutePath().normalize().getFileName());
      String key = name;
      for (int copy = 2; hashes.has(key) && !hashes.get(key).equals(hash); copy++) {
        key = name + " (" + copy + ")";
      }
      hashes.add(key, hash);
    }
    return this;
  }

  /** Writes {@code run.json}, listing the files that the folder holds by now. */
  public void write(Path folder) {
    try {
      var files = new JsonArray();
      var checksums = new JsonObject();
      for (String name : Folders.entries(folder)) {
        if (!name.equals(FILE)) {
          files.add(name);
          if (name.endsWith(".csv") || name.endsWith(".yaml")) {
            checksums.addProperty(name, RunFiles.checksum(folder.resolve(name)));
          }
        }
      }
      json.add("files", files);
      json.add("checksums", checksums);
      String text =
          new GsonBuilder()
              .setPrettyPrinting()
              .disableHtmlEscaping()
              .serializeNulls()
              .create()
              .toJson(json);
      Files.write(folder.resolve(FILE), (text + "\n").getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Tells whether a folder has a record at all, sound or not. */
  public static boolean isIn(Path folder) {
    return Files.isRegularFile(folder.resolve(FILE));
  }

  /** Reads a folder's record, naming a folder that is missing, no run, damaged or newer as such. */
  public static YamlNode read(Path folder) {
    OutputFolder.recover(folder);
    if (!isIn(folder)) {
      throw new InputException(
          folder.toString(),
          Files.exists(folder)
              ? "This is not a run folder: it has no " + FILE + "."
              : "There is no such run folder.",
          "Give a folder that fragilis wrote, such as runs/NAME.");
    }
    Path file = folder.resolve(FILE);
    YamlNode record;
    try {
      JsonElement json = JsonParser.parseString(TextFile.read(file, MOST_BYTES));
      record = toNode(json, new YamlSource(file.toString(), folder, note -> {}), "");
    } catch (JsonParseException e) {
      throw damaged(folder, FILE + " is not valid JSON");
    }
    if (!record.isMapping() || record.find("format_version").filter(YamlNode::isNumber).isEmpty()) {
      throw damaged(folder, FILE + " has no format_version");
    }
    if (record.get("format_version").number() > FORMAT_VERSION) {
      throw new InputException(
          folder.toString(),
          "This run was written by a newer version of Fragilis, in format "
              + record.get("format_version").text()
              + "; this one reads up to format "
              + FORMAT_VERSION
              + ".",
          "Upgrade Fragilis to open it.");
    }
    return record;
  }

  /**
   * Describes a damaged run folder; {@code detail} is a clause such as {@code draws.csv is
   * missing}.
   */
  public static InputException damaged(Path folder, String detail) {
    return new InputException(
        folder.toString(),
        "This run folder is damaged: " + detail + ".",
        "Restore it from a copy, or make it again.");
  }

  /** Returns the SHA-256 of a file, in hexadecimal. */
  public static String sha256(Path file) {
    try (var in =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java has SHA-256", e);
    }
  }

  private static JsonElement number(double value) {
    return Double.isFinite(value)
        ? new JsonPrimitive(new BigDecimal(Decimals.exact(value)))
        : JsonNull.INSTANCE;
  }

  private static JsonElement toJson(YamlNode node) {
    if (node.isMapping()) {
      var object = new JsonObject();
      node.entries().forEach((key, value) -> object.add(key, toJson(value)));
      return object;
    }
    if (node.isList()) {
      var array = new JsonArray();
      node.list().forEach(item -> array.add(toJson(item)));
      return array;
    }
    if (node.isEmpty()) {
      return JsonNull.INSTANCE;
    }
    boolean isNumber = node.text().matches("-?(0|[1-9]\\d*)(\\.\\d+)?(e-?\\d{1,3})?");
    return isNumber
        ? new JsonPrimitive(new BigDecimal(node.text()))
        : new JsonPrimitive(node.text());
  }

  private static YamlNode toNode(JsonElement json, YamlSource source, String key) {
    var origin = new YamlNode.Origin(source, key, 0, 1);
    if (json instanceof JsonObject object) {
      Map<String, YamlNode> entries = new LinkedHashMap<>();
      object.asMap().forEach((name, value) -> entries.put(name, toNode(value, source, name)));
      return new YamlNode(origin, null, null, entries);
    }
    if (json instanceof JsonArray array) {
      return new YamlNode(
          origin,
          null,
          array.asList().stream().map(item -> toNode(item, source, key)).toList(),
          null);
    }
    return new YamlNode(origin, json.isJsonNull() ? null : json.getAsString(), null, null);
  }
}

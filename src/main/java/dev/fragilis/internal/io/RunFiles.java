package dev.fragilis.internal.io;

import dev.fragilis.internal.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.zip.CRC32C;

/**
 * The files of a run folder, which may have come from anyone and may have been harmed on the way.
 */
public final class RunFiles {
  private RunFiles() {}

  /**
   * Returns a file of a run, having checked that it is there, is no link to a file elsewhere, and
   * is as it was written. Read every file of a run through here.
   */
  public static Path checked(Path folder, String name) {
    YamlNode record = RunRecord.read(folder);
    Path file = folder.resolve(name);
    if (!Files.isRegularFile(file)) {
      throw RunRecord.damaged(folder, name + " is missing");
    }
    try {
      if (!file.toRealPath().startsWith(folder.toRealPath())) {
        throw RunRecord.damaged(folder, name + " leads outside the folder");
      }
      Optional<YamlNode> written = record.find("checksums").flatMap(sums -> sums.find(name));
      if (written.isPresent() && !written.get().text().equals(checksum(file))) {
        throw RunRecord.damaged(
            folder, name + " has been cut short or changed since it was written");
      }
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
    return file;
  }

  /** Returns a CRC-32C that passes over carriage returns, which mail and git may add. */
  static String checksum(Path file) throws IOException {
    var crc = new CRC32C();
    byte[] block = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(file)) {
      for (int length = in.read(block); length >= 0; length = in.read(block)) {
        int kept = 0;
        for (int i = 0; i < length; i++) {
          block[kept] = block[i];
          kept += block[i] == '\r' ? 0 : 1;
        }
        crc.update(block, 0, kept);
      }
    }
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}

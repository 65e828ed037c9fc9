package dev.fragilis.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fragilis.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Works out the encoding of a text file. A legacy encoding is chosen by how much its reading looks
 * like Japanese or like a Western language, which tells them apart on the dozen bytes of one
 * header.
 */
final class Encodings {
  private static final int SAMPLE_BYTES = 1 << 20;
  private static final double LEAST_LIKELIHOOD = 0.5;

  private Encodings() {}

  /**
   * Returns the encoding, in which the whole file is valid. A byte-order mark overrules the user.
   */
  static Charset of(Path file, @Nullable Charset stated) throws IOException {
    byte[] start;
    try (InputStream in = Files.newInputStream(file)) {
      start = in.readNBytes(512);
    }
    Optional<Charset> known =
        marked(start)
            .or(() -> Optional.ofNullable(stated))
            .or(() -> unmarkedUtf16(start))
            .or(() -> declared(start));
    if (known.isEmpty()) {
      refuseBinary(file, start);
    }
    Charset first = known.orElse(UTF_8);
    long badLine = firstBadLine(file, first);
    if (badLine == 0) {
      return first;
    }
    Optional<Charset> legacy = known.isPresent() ? Optional.empty() : likeliest(file);
    return legacy.orElseThrow(
        () ->
            new InputException(
                file + ", line " + badLine,
                "This line is not valid "
                    + name(first)
                    + (known.isPresent() ? "." : ", and the file's encoding cannot be told."),
                "Save the file as UTF-8, or name a table's encoding with the key 'encoding', as in {file: "
                    + file.getFileName()
                    + ", encoding: shift_jis}."));
  }

  /** Returns the name by which users know an encoding. */
  static String name(Charset charset) {
    return switch (charset.name()) {
      case "windows-31j" -> "Shift_JIS";
      case "x-eucJP-Open" -> "EUC-JP";
      default -> charset.name();
    };
  }

  private static Optional<Charset> marked(byte[] start) {
    String hex = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
    if (hex.equals("fffe0000") || hex.equals("0000feff")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (hex.startsWith("fffe") || hex.startsWith("feff")) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    return hex.startsWith("efbbbf") ? Optional.of(UTF_8) : Optional.empty();
  }

  /** Reads an XML declaration. One of UTF-8 or UTF-16 often outlives a saving in something else. */
  private static Optional<Charset> declared(byte[] start) {
    String text = new String(start, StandardCharsets.ISO_8859_1);
    if (!text.startsWith("<?xml")) {
      return Optional.empty();
    }
    Matcher name =
        Pattern.compile("^[^>]*encoding\\s*=\\s*[\"'](?!(?i:utf|shift))(\\w[-\\w]*)").matcher(text);
    return name.find() && Charset.isSupported(name.group(1))
        ? Optional.of(Charset.forName(name.group(1)))
        : Optional.empty();
  }

  /** Digits and commas in UTF-16 put a zero in every other byte. */
  private static Optional<Charset> unmarkedUtf16(byte[] start) {
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most * 8 <= start.length || Math.min(zeros[0], zeros[1]) * 8 > most) {
      return Optional.empty();
    }
    return Optional.of(most == zeros[0] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  private static void refuseBinary(Path file, byte[] start) {
    int controls = 0;
    for (byte b : start) {
      controls += b >= 0 && b < '\t' ? 1 : 0;
    }
    String magic = new String(start, 0, Math.min(5, start.length), StandardCharsets.ISO_8859_1);
    if (controls > Math.max(4, start.length / 40)
        || magic.equals("%PDF-")
        || magic.equals("{\\rtf")) {
      throw new InputException(
          file.toString(),
          "This is not a plain text file.",
          "Save it as plain text; a table as CSV or xlsx.");
    }
  }

  /** Returns the number of the first line that does not decode, or 0. */
  private static long firstBadLine(Path file, Charset charset) throws IOException {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer bytes = ByteBuffer.allocate(1 << 14);
    CharBuffer chars = CharBuffer.allocate(1 << 15);
    long line = 1;
    try (var channel = Files.newByteChannel(file)) {
      for (boolean ended = false; !ended; bytes.compact()) {
        ended = channel.read(bytes) < 0;
        CoderResult result = decoder.decode(bytes.flip(), chars.clear(), ended);
        line += lineFeeds(chars.array(), chars.position());
        if (result.isError()) {
          return line;
        }
      }
    }
    return 0;
  }

  private static int lineFeeds(char[] chars, int length) {
    int count = 0;
    for (int i = 0; i < length; i++) {
      count += chars[i] == '\n' ? 1 : 0;
    }
    return count;
  }

  private static Optional<Charset> likeliest(Path file) throws IOException {
    byte[] sample = sample(file);
    if (isDamagedUtf8(new String(sample, UTF_8))) {
      return Optional.empty();
    }
    Charset best = null;
    double most = Math.nextDown(LEAST_LIKELIHOOD);
    for (String name : List.of("windows-1252", "windows-31j", "x-eucJP-Open")) {
      Charset charset = Charset.forName(name);
      double likelihood = likelihood(new String(sample, charset), name.equals("windows-1252"));
      if (likelihood > most && firstBadLine(file, charset) == 0) {
        most = likelihood;
        best = charset;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns the file from just before its first byte that is not ASCII. */
  private static byte[] sample(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      for (byte[] block = in.readNBytes(SAMPLE_BYTES);
          block.length > 0;
          block = in.readNBytes(SAMPLE_BYTES)) {
        for (byte b : block) {
          if (b < 0) {
            return block;
          }
        }
      }
      return new byte[0];
    }
  }

  private static boolean isDamagedUtf8(String text) {
    long bad = text.chars().filter(c -> c == 0xFFFD).count();
    long latin = text.chars().filter(c -> c >= 0xC0 && c <= 0xFF).count();
    long good = text.chars().filter(c -> c > 0x7F).count() - bad;
    return good >= 3 * bad || latin >= bad;
  }

  /** Returns the share of the characters beyond ASCII that are at home where they stand. */
  private static double likelihood(String text, boolean western) {
    String padded = "  " + text + " ";
    Charset euc = Charset.forName("EUC-JP");
    double sum = 0;
    int count = 0;
    for (int i = 2; i < padded.length() - 1 && count < 2000; i++) {
      if (padded.charAt(i) > 0x7F) {
        sum += western ? western(padded, i) : japanese(padded, i, euc);
        count++;
      }
    }
    return sum / Math.max(1, count);
  }

  private static double western(String text, int at) {
    char c = text.charAt(at);
    char before = text.charAt(at - 1);
    char after = text.charAt(at + 1);
    if (before > 0x7F && (after > 0x7F || text.charAt(at - 2) > 0x7F)) {
      return 0;
    }
    if (c >= 0xC0 && c <= 0xFF && c != '×') {
      boolean inWord = isAsciiLetter(before) || isAsciiLetter(after);
      return inWord ? 1 : before <= 0x7F && after <= 0x7F ? 0.8 : 0.4;
    }
    if (c == '’' || c == '”') {
      return before == ' ' || before == ',' || before == '\n' ? 0.3 : 1;
    }
    return "\u00a0°±²³µ·×£€§©®º«»‘“–—…•‰".indexOf(c) >= 0 ? 0.8 : 0;
  }

  private static double japanese(String text, int at, Charset euc) {
    char c = text.charAt(at);
    boolean alone = text.charAt(at - 1) <= 0x7F && text.charAt(at + 1) <= 0x7F;
    if (c >= 0xFF61 && c <= 0xFF9F) {
      return alone ? 0.1 : 0.6; // Half-width katakana, which any high byte can pass for.
    }
    int row = (String.valueOf(c).getBytes(euc)[0] & 0xFF) - 0xA0;
    // JIS X 0208 has signs and kana in rows 1 to 8, and the common kanji in rows 16 to 47.
    if (row >= 1 && row <= 47) {
      return alone && isAsciiLetter(text.charAt(at - 1)) ? 0.7 : 0.95;
    }
    return c == 0xFFFD || Character.getType(c) == Character.PRIVATE_USE ? 0 : alone ? 0.2 : 0.5;
  }

  private static boolean isAsciiLetter(char c) {
    return c <= 0x7F && Character.isLetter(c);
  }
}

package dev.fragilis.internal.campaign;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * A file of finished pieces, each as its number, length, checksum and bytes. Pieces are only ever
 * added, so a kill at any moment spoils the last one at most, and that one is run again.
 */
final class Journal implements AutoCloseable {
  private static final int HEADER = 3 * Integer.BYTES;

  private final RandomAccessFile file;
  private final Map<Integer, Long> positions = new HashMap<>();
  private long end;

  /** Opens or creates a journal, keeping its pieces up to the first that is not whole. */
  Journal(Path path) throws IOException {
    file = new RandomAccessFile(path.toFile(), "rw");
    for (var entry = entryAt(0); entry.isPresent(); entry = entryAt(end)) {
      positions.put(entry.get().piece, end);
      end += HEADER + entry.get().bytes.length;
    }
    file.setLength(end);
  }

  private static final class Entry {
    final int piece;
    final byte[] bytes;

    Entry(int piece, byte[] bytes) {
      this.piece = piece;
      this.bytes = bytes;
    }

    int checksum() {
      var crc = new CRC32();
      crc.update(ByteBuffer.allocate(2 * Integer.BYTES).putInt(piece).putInt(bytes.length).flip());
      crc.update(bytes);
      return (int) crc.getValue();
    }
  }

  synchronized boolean has(int piece) {
    return positions.containsKey(piece);
  }

  synchronized int size() {
    return positions.size();
  }

  synchronized void add(int piece, byte[] bytes) {
    var whole = ByteBuffer.allocate(HEADER + bytes.length);
    whole.putInt(piece).putInt(bytes.length).putInt(new Entry(piece, bytes).checksum()).put(bytes);
    try {
      file.seek(end);
      file.write(whole.array());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    positions.put(piece, end);
    end += whole.capacity();
  }

  synchronized byte[] read(int piece) throws IOException {
    Long position = positions.get(piece);
    if (position == null) {
      throw new IllegalStateException("the executor left out piece " + piece);
    }
    return entryAt(position)
        .orElseThrow(() -> new IOException("the file of pieces changed while in use"))
        .bytes;
  }

  @Override
  public synchronized void close() throws IOException {
    file.close();
  }

  private Optional<Entry> entryAt(long position) throws IOException {
    long room = file.length() - position - HEADER;
    if (room < 0) {
      return Optional.empty();
    }
    var header = ByteBuffer.allocate(HEADER);
    file.seek(position);
    file.readFully(header.array());
    int piece = header.getInt();
    int length = header.getInt();
    if (length < 0 || length > room) {
      return Optional.empty();
    }
    var entry = new Entry(piece, new byte[length]);
    file.readFully(entry.bytes);
    return entry.checksum() == header.getInt() ? Optional.of(entry) : Optional.empty();
  }
}

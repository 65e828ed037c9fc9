package dev.fragilis.internal.io.record;

import java.util.List;

/** A layout of accelerogram files. It is registered by one line in {@link RecordFiles}. */
interface RecordFormat {
  /** Tells from the content whether a file is meant to be in this format, sound or not. */
  boolean recognises(RecordText text);

  /** Returns the file's components. */
  List<Recording> read(RecordText text, Unstated unstated);
}

package dev.fragilis.internal.model.language;

/** A stretch of the source, from {@code start} up to but not including {@code end}. */
record Span(int start, int end) {
  Span to(Span last) {
    return new Span(start, last.end);
  }
}

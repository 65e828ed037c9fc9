package dev.fragilis.internal.model.language;

import dev.fragilis.InputException;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Cuts text into tokens. A line end inside brackets, or after an operator, ends nothing. */
final class Lexer {
  enum Kind {
    NUMBER,
    NAME,
    /** A level's label, in quotes. */
    LABEL,
    SYMBOL,
    END_OF_STATEMENT,
    END_OF_TEXT
  }

  record Token(Kind kind, String text, Span span) {
    boolean is(String symbol) {
      return kind == Kind.SYMBOL && text.equals(symbol);
    }
  }

  static final int MOST_CHARACTERS = 100_000;

  private static final String SYMBOLS = "+-*/^~=,()[]";
  private static final String CONTINUING = "+-*/^~=,";

  private final Source source;
  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private int position;
  private int depth;

  private Lexer(Source source) {
    this.source = source;
    this.text = source.text();
  }

  static List<Token> tokens(Source source) {
    if (source.text().length() > MOST_CHARACTERS) {
      throw new InputException(
          source.place(0),
          "The model is longer than " + MOST_CHARACTERS + " characters.",
          "Put numbers in the data table, and index parameters by a column.");
    }
    Lexer lexer = new Lexer(source);
    while (lexer.position < lexer.text.length()) {
      lexer.next();
    }
    int end = source.text().stripTrailing().length();
    lexer.tokens.add(new Token(Kind.END_OF_TEXT, "", new Span(end, end)));
    return lexer.tokens;
  }

  private void next() {
    int start = position;
    char c = plain(position++);
    if (c == '#') {
      skipWhile(next -> next != '\n');
    } else if (c == ';' || (c == '\n' && depth == 0 && !continues())) {
      add(Kind.END_OF_STATEMENT, "", start);
    } else if (isDigit(c) || (c == '.' && isDigit(plain(position)))) {
      number(start);
    } else if (Character.isLetter(c) || c == '_') {
      skipWhile(next -> Character.isLetterOrDigit(next) || next == '_' || next == '.');
      add(Kind.NAME, text.substring(start, position), start);
    } else if (c == '`' || c == '"' || c == '\'') {
      quoted(c, start);
    } else if (SYMBOLS.indexOf(c) >= 0) {
      depth = Math.max(0, depth + (c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0));
      add(Kind.SYMBOL, String.valueOf(c), start);
    } else if (!Character.isWhitespace(c)) {
      throw source.refuse(
          new Span(start, position),
          Spelling.quote(text.substring(start, text.offsetByCodePoints(start, 1)))
              + " has no meaning here.",
          c == '<' && plain(position) == '-'
              ? "Name a value with =."
              : "The operators are + - * / ^. Put a header that holds other signs in backticks.");
    }
  }

  private void number(int start) {
    skipWhile(next -> isDigit(next) || next == '.');
    int sign = plain(position + 1) == '+' || plain(position + 1) == '-' ? 1 : 0;
    if (Character.toLowerCase(plain(position)) == 'e' && isDigit(plain(position + 1 + sign))) {
      position += 1 + sign;
      skipWhile(Lexer::isDigit);
    }
    String written = Spelling.narrow(text.substring(start, position));
    if (!Double.isFinite(Decimals.parse(written))) {
      throw source.refuse(
          new Span(start, position),
          Spelling.quote(written) + " is not a finite number.",
          "Write one such as 0.25 or 1e-3.");
    }
    add(Kind.NUMBER, written, start);
  }

  private void quoted(char mark, int start) {
    skipWhile(next -> next != mark && next != '\n');
    if (plain(position) != mark || position == start + 1) {
      throw source.refuse(
          new Span(start, position),
          "This quotation is empty or is not closed.",
          "End it with " + mark + " on the same line.");
    }
    position++;
    add(mark == '`' ? Kind.NAME : Kind.LABEL, text.substring(start + 1, position - 1), start);
  }

  private boolean continues() {
    if (tokens.isEmpty()) {
      return true;
    }
    Token last = tokens.get(tokens.size() - 1);
    return last.kind == Kind.SYMBOL && CONTINUING.contains(last.text);
  }

  private void add(Kind kind, String content, int start) {
    tokens.add(new Token(kind, content, new Span(start, position)));
  }

  private void skipWhile(IntPredicate test) {
    while (position < text.length() && test.test(plain(position))) {
      position++;
    }
  }

  /** Returns a character, in its plain form if it is a full-width one; a line end past the text. */
  private char plain(int index) {
    if (index >= text.length()) {
      return '\n';
    }
    char c = text.charAt(index);
    return c < 0x80 ? c : Spelling.narrow(String.valueOf(c)).charAt(0);
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}

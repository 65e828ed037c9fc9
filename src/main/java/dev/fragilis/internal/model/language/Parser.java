package dev.fragilis.internal.model.language;

import dev.fragilis.InputException;
import dev.fragilis.internal.model.language.Lexer.Kind;
import dev.fragilis.internal.model.language.Lexer.Token;
import dev.fragilis.internal.model.language.Syntax.Call;
import dev.fragilis.internal.model.language.Syntax.LawSyntax;
import dev.fragilis.internal.model.language.Syntax.Name;
import dev.fragilis.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;

/** Reads the language by recursive descent. */
final class Parser {
  static final int MOST_NESTING = 50;
  static final int MOST_STATEMENTS = 1000;

  private final Source source;
  private final List<Token> tokens;
  private int next;
  private int nesting;

  private Parser(Source source) {
    this.source = source;
    this.tokens = Lexer.tokens(source);
  }

  static Syntax.Program program(Source source) {
    Parser parser = new Parser(source);
    List<Syntax.Sampling> samplings = new ArrayList<>();
    List<Syntax.Naming> namings = new ArrayList<>();
    while (parser.findStatement()) {
      if (samplings.size() + namings.size() == MOST_STATEMENTS) {
        throw source.refuse(
            parser.peek().span(),
            "The model has more than " + MOST_STATEMENTS + " statements.",
            "Index parameters by a column, as in z[group].");
      }
      parser.statement(samplings, namings);
      parser.endStatement();
    }
    return new Syntax.Program(samplings, namings);
  }

  /** Reads text that is one distribution, as a prior is. */
  static LawSyntax law(Source source) {
    Parser parser = new Parser(source);
    LawSyntax law = parser.law();
    if (parser.findStatement()) {
      throw parser.expected(
          "the end of the distribution", "Write one distribution, such as normal(0, 1) T[0, ].");
    }
    return law;
  }

  private boolean findStatement() {
    while (peek().kind() == Kind.END_OF_STATEMENT) {
      next++;
    }
    return peek().kind() != Kind.END_OF_TEXT;
  }

  private void statement(List<Syntax.Sampling> samplings, List<Syntax.Naming> namings) {
    if (peek().is("+")) {
      throw expected(
          "a statement", "To go on from the line above, put the operator at the end of that line.");
    }
    Syntax left = sum();
    if (accept("~")) {
      samplings.add(new Syntax.Sampling(left, law()));
    } else if (!accept("=")) {
      throw expected("~ or =", "A statement is name ~ distribution(...), or name = expression.");
    } else if (left instanceof Name name) {
      namings.add(new Syntax.Naming(name, sum()));
    } else {
      throw source.refuse(
          left.span(), "Only a name can stand left of =.", "Write name = expression.");
    }
  }

  private void endStatement() {
    if (peek().kind() != Kind.END_OF_STATEMENT && peek().kind() != Kind.END_OF_TEXT) {
      throw expected(
          "the end of the statement",
          "Put each statement on a line of its own, and write a product with *.");
    }
  }

  private LawSyntax law() {
    if (peek().kind() != Kind.NAME || !tokens.get(next + 1).is("(")) {
      throw expected("a distribution", "Write one with its arguments, such as normal(0, 1).");
    }
    Call call = (Call) primary();
    if (peek().kind() != Kind.NAME || !peek().text().equals("T")) {
      return new LawSyntax(call, null, null, call.span());
    }
    next++;
    String mend = "A truncation is T[lower, upper]; leave an open end empty, as in T[0, ].";
    expect("[", mend);
    Syntax lower = peek().is(",") ? null : sum();
    expect(",", mend);
    Syntax upper = peek().is("]") ? null : sum();
    return new LawSyntax(call, lower, upper, call.span().to(expect("]", mend).span()));
  }

  private Syntax sum() {
    Syntax sum = product();
    while (peek().is("+") || peek().is("-")) {
      sum = operation(sum, take(), product());
    }
    return sum;
  }

  private Syntax product() {
    Syntax product = signed();
    while (peek().is("*") || peek().is("/")) {
      product = operation(product, take(), signed());
    }
    return product;
  }

  /** A power binds tighter than a sign on its left, and groups to the right. */
  private Syntax signed() {
    if (++nesting > MOST_NESTING) {
      throw source.refuse(
          peek().span(),
          "The expression is nested more than " + MOST_NESTING + " deep.",
          "Name its parts with =.");
    }
    Syntax result;
    if (peek().is("-") || peek().is("+")) {
      Token sign = take();
      Syntax operand = signed();
      result =
          sign.is("+")
              ? operand
              : new Call(
                  Vocabulary.NEGATE, List.of(operand), sign.span(), sign.span().to(operand.span()));
    } else {
      Syntax base = primary();
      result = peek().is("^") ? operation(base, take(), signed()) : base;
    }
    nesting--;
    return result;
  }

  private Syntax primary() {
    Token token = peek();
    if (token.kind() == Kind.NUMBER || token.kind() == Kind.LABEL) {
      return new Syntax.Literal(take().text(), token.kind() == Kind.NUMBER, token.span());
    }
    if (accept("(")) {
      Syntax inner = sum();
      close(token, ")");
      return inner;
    }
    if (token.kind() != Kind.NAME) {
      throw expected("a number, a name or (", "Complete the expression.");
    }
    next++;
    if (peek().is("(")) {
      return new Call(token.text(), list(")"), token.span(), token.span().to(previous().span()));
    }
    return new Name(
        token.text(), peek().is("[") ? list("]") : List.of(), token.span().to(previous().span()));
  }

  private List<Syntax> list(String closing) {
    Token opening = take();
    List<Syntax> items = new ArrayList<>();
    if (!peek().is(")")) {
      do {
        items.add(sum());
      } while (accept(","));
    }
    close(opening, closing);
    return items;
  }

  private void close(Token opening, String closing) {
    if (accept(closing)) {
      return;
    }
    if (peek().kind() == Kind.END_OF_TEXT
        || source.line(peek().span().start()) > source.line(previous().span().start())) {
      throw source.refuse(
          opening.span(),
          "This " + opening.text() + " is never closed.",
          "Add the " + closing + ".");
    }
    throw expected(closing, "Part arguments with commas, and write a product with *.");
  }

  private static Syntax operation(Syntax left, Token operator, Syntax right) {
    return new Call(
        operator.text(), List.of(left, right), operator.span(), left.span().to(right.span()));
  }

  private Token expect(String symbol, String mend) {
    if (!accept(symbol)) {
      throw expected(symbol, mend);
    }
    return previous();
  }

  private InputException expected(String wanted, String mend) {
    Token found = peek();
    String description =
        found.text().isEmpty() ? "the end of the line" : Spelling.quote(found.text());
    return source.refuse(
        found.span(), "Expected " + wanted + ", but found " + description + ".", mend);
  }

  private boolean accept(String symbol) {
    boolean found = peek().is(symbol);
    next += found ? 1 : 0;
    return found;
  }

  private Token peek() {
    return tokens.get(next);
  }

  private Token take() {
    return tokens.get(next++);
  }

  private Token previous() {
    return tokens.get(next - 1);
  }
}

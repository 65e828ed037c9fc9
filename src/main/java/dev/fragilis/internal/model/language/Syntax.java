package dev.fragilis.internal.model.language;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression as it was written. */
sealed interface Syntax {
  Span span();

  /** A number, or a quoted label of a level. */
  record Literal(String text, boolean isNumber, Span span) implements Syntax {}

  /** A name, with its indices if it has any. */
  record Name(String text, List<Syntax> indices, Span span) implements Syntax {}

  /** A function or an operator, with the place of its name. */
  record Call(String function, List<Syntax> arguments, Span nameSpan, Span span)
      implements Syntax {}

  /** A distribution, and the ends of its truncation where they are given. */
  record LawSyntax(Call call, @Nullable Syntax lower, @Nullable Syntax upper, Span span) {}

  /** A statement {@code left ~ law}. */
  record Sampling(Syntax left, LawSyntax law) {}

  /** A statement {@code name = value}. */
  record Naming(Name name, Syntax value) {}

  /** The statements of a model, each kind in the order written. */
  record Program(List<Sampling> samplings, List<Naming> namings) {}
}

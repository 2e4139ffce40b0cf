package org.sphereload.equations.syntax;

import java.util.List;
import java.util.function.Function;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.sphereload.equations.grammar.EquationsParser;

/** The generated parser for one statement, with limits, and with messages in the author's terms. */
final class StatementParser extends EquationsParser {
  private final List<Token> tokens;
  private final Function<Token, Place> places;
  private int nesting;

  StatementParser(List<Token> tokens, Function<Token, Place> places) {
    super(new CommonTokenStream(new ListTokenSource(tokens)));
    this.tokens = tokens;
    this.places = places;
    if (tokens.size() > FormLimits.TOKENS_IN_A_STATEMENT) {
      throw places
          .apply(tokens.get(0))
          .fault(
              "this statement has more than "
                  + FormLimits.TOKENS_IN_A_STATEMENT
                  + " names, numbers and signs, which is the limit; give its parts names");
    }
    getInterpreter().setPredictionMode(PredictionMode.SLL);
    removeErrorListeners();
    addErrorListener(
        new BaseErrorListener() {
          @Override
          public void syntaxError(
              Recognizer<?, ?> parser,
              Object token,
              int line,
              int column,
              String message,
              RecognitionException cause) {
            throw explain((Token) token);
          }
        });
  }

  private long count(String text) {
    return tokens.stream().filter(each -> each.getText().equals(text)).count();
  }

  private FormException explain(Token token) {
    boolean atEnd = token.getType() == Token.EOF;
    Token shown = atEnd ? tokens.get(tokens.size() - 1) : token;
    String text =
        shown
            .getText()
            .substring(0, Math.min(30, shown.getText().length()))
            .replaceAll("\\p{Cntrl}", "?");
    long open = count("(") - count(")");
    String hint =
        open > 0 && atEnd
            ? "a bracket is left open"
            : open < 0 && text.equals(")")
                ? "no bracket is open"
                : count("if") != count("else") || count("if") != count("then")
                    ? "a choice is written 'if A then B else C'"
                    : atEnd
                        ? "more must follow"
                        : shown.getType() == STRAY
                            ? "the language has no such character"
                            : text.equals("=")
                                ? "a statement has one '=', and a comparison is written '=='"
                                : text.equals(",") && count("(") == 0
                                    ? "the decimal mark is a point"
                                    : tokens.indexOf(shown) < 2
                                        ? "a statement is 'name = expression', or starts with a"
                                            + " word such as form or coefficient"
                                        : shown.getType() == NAME
                                                || shown.getType() == NUMBER
                                                || text.equals("(")
                                            ? "is an operator such as * missing?"
                                            : "a number, a name or a bracket is needed";
    return places
        .apply(shown)
        .fault(
            (atEnd
                    ? "the statement ends after '" + text + "'; "
                    : "'" + text + "' is not expected here; ")
                + hint);
  }

  @Override
  public void enterRule(ParserRuleContext context, int state, int rule) {
    super.enterRule(context, state, rule);
    // Each bracket enters three of these rules, and each sign, power or choice at least one.
    if (nests(context) && ++nesting > 3 * FormLimits.NESTING + 3) {
      throw places
          .apply(tokens.get(Math.min(tokens.size() - 1, getCurrentToken().getTokenIndex())))
          .fault("more than " + FormLimits.NESTING + " levels of nesting, which is the limit");
    }
  }

  @Override
  public void exitRule() {
    nesting -= nests(getContext()) ? 1 : 0;
    super.exitRule();
  }

  private static boolean nests(ParserRuleContext context) {
    return context instanceof ExpressionContext
        || context instanceof NegationContext
        || context instanceof FactorContext;
  }
}

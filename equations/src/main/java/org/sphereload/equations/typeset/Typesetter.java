package org.sphereload.equations.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sphereload.equations.syntax.Definition;
import org.sphereload.equations.syntax.Expression;

/**
 * Sets definitions as mathematics, with fractions, powers and only the brackets that are needed.
 *
 * @param symbols other spellings for the first word of a name, such as "C_f" for cf
 */
public record Typesetter(Notation notation, Map<String, String> symbols) {
  private static final List<String> LOOSEST_FIRST =
      List.of("if", "or", "and", "not", "<", "+", "neg", "*", "/", "^");

  /** The name, with the parameters of a function. */
  public String left(Definition definition) {
    return definition.isFunction()
        ? call(name(definition.name()), definition.parameters().stream().map(this::name).toList())
        : name(definition.name());
  }

  public String right(Definition definition) {
    return set(definition.body());
  }

  /** theta_max_deg is θ with the subscript max; a longer name stays a word. */
  public String name(String name) {
    String[] words = (name.contains(".") ? name : symbols.getOrDefault(name, name)).split("_", 2);
    String[] parts =
        (symbols.getOrDefault(words[0], words[0]) + (words.length > 1 ? "_" + words[1] : ""))
            .split("_", 2);
    boolean isSymbol =
        !name.contains(".")
            && name.length() < 16
            && (parts[0].matches("[A-Za-z]|[A-Z][a-z]") || Notation.GREEK.containsKey(parts[0]));
    return isSymbol
        ? notation.symbol(parts[0], parts.length == 1 ? "" : parts[1].replace('_', ','))
        : notation.word(name);
  }

  private static int binding(Expression expression) {
    String operator =
        expression instanceof Expression.Call call
            ? call.name().replaceFirst("^-$", "+").replaceFirst("^[<>=!]=?$", "<")
            : "";
    return Math.floorMod(LOOSEST_FIRST.indexOf(operator), LOOSEST_FIRST.size() + 1);
  }

  private String atLeast(String operator, Expression expression) {
    return binding(expression) < LOOSEST_FIRST.indexOf(operator)
        ? notation.bracketed(set(expression))
        : set(expression);
  }

  public String set(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      String[] parts = literal.text().split("[eE]\\+?", -1);
      return parts.length == 1
          ? notation.number(parts[0])
          : notation.row(
              List.of(
                  notation.number(parts[0]),
                  notation.operator("."),
                  notation.power(notation.number("10"), notation.number(parts[1]))));
    }
    if (expression instanceof Expression.Name name) {
      return name(name.name());
    }
    Expression.Call call = (Expression.Call) expression;
    Expression first = call.arguments().get(0);
    Expression last = call.arguments().get(call.arguments().size() - 1);
    return switch (call.name()) {
      case "if" -> cases(call);
      case "/" -> notation.fraction(set(first), set(last));
      case "^" ->
          notation.power(
              binding(first) < LOOSEST_FIRST.size() ? notation.bracketed(set(first)) : set(first),
              set(last));
      case "sqrt" -> notation.root(set(first));
      case "neg" -> notation.row(List.of(notation.operator("-"), atLeast("*", first)));
      case "not" -> notation.row(List.of(notation.operator("not"), atLeast("<", first)));
      case "*" ->
          infix(
              atLeast("neg", first),
              isWord(first) || isWord(last) || last instanceof Expression.Literal ? "." : "*",
              atLeast("*", last));
      case "+", "-" -> infix(atLeast("+", first), call.name(), atLeast("*", last));
      case "and", "or" -> infix(atLeast(call.name(), first), call.name(), atLeast("not", last));
      case "<", "<=", ">", ">=", "==", "!=" ->
          infix(atLeast("+", first), call.name(), atLeast("+", last));
      default -> call(name(call.name()), call.arguments().stream().map(this::set).toList());
    };
  }

  /** Two words side by side would read as one. */
  private boolean isWord(Expression expression) {
    return expression instanceof Expression.Name name
        && name(name.name()).equals(notation.word(name.name()));
  }

  private String infix(String left, String operator, String right) {
    return notation.row(List.of(left, notation.operator(operator), right));
  }

  private String call(String name, List<String> arguments) {
    return notation.row(
        List.of(
            name,
            notation.bracketed(
                arguments.stream()
                    .reduce((left, right) -> infix(left, ",", right))
                    .orElseThrow())));
  }

  private String cases(Expression.Call choice) {
    List<String> parts = new ArrayList<>();
    Expression rest = choice;
    for (;
        rest instanceof Expression.Call call && call.name().equals("if");
        rest = call.arguments().get(2)) {
      parts.addAll(List.of(set(call.arguments().get(1)), set(call.arguments().get(0))));
    }
    parts.add(set(rest));
    return notation.cases(parts);
  }
}

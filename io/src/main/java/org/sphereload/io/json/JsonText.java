package org.sphereload.io.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.sphereload.io.text.Numbers;

/** Writes maps, lists, texts and numbers as JSON: a member to a line, and small values inline. */
public final class JsonText {
  private JsonText() {}

  /** An ordered object from names and values in turn. */
  public static Map<String, Object> object(Object... namesAndValues) {
    Map<String, Object> members = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      members.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return members;
  }

  /** NaN and the infinities are written as null. */
  public static String of(Object value) {
    return text(value, "\n", false) + "\n";
  }

  private static String text(Object value, String newLine, boolean inList) {
    String inner = newLine + "  ";
    if (value instanceof Map<?, ?> members) {
      StringJoiner joined =
          joiner("{", "}", members.isEmpty() || (inList && isFlat(members.values())), newLine);
      for (Map.Entry<?, ?> member : members.entrySet()) {
        joined.add(
            text(member.getKey(), inner, false) + ": " + text(member.getValue(), inner, false));
      }
      return joined.toString();
    }
    if (value instanceof Collection<?> items) {
      StringJoiner joined = joiner("[", "]", isFlat(items) && !isText(items), newLine);
      for (Object item : items) {
        joined.add(text(item, inner, true));
      }
      return joined.toString();
    }
    if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue()) ? Numbers.exact(number.doubleValue()) : "null";
    }
    return value instanceof Boolean
        ? value.toString()
        : '"' + new String(JsonStringEncoder.getInstance().quoteAsString(value.toString())) + '"';
  }

  private static StringJoiner joiner(String open, String close, boolean inline, String newLine) {
    return inline
        ? new StringJoiner(", ", open, close)
        : new StringJoiner("," + newLine + "  ", open + newLine + "  ", newLine + close);
  }

  /** The lines of a text stand below each other; names, which have no spaces, need not. */
  private static boolean isText(Collection<?> items) {
    return items.stream()
            .filter(item -> item instanceof String text && text.contains(" = "))
            .count()
        > 1;
  }

  private static boolean isFlat(Collection<?> values) {
    for (Object value : values) {
      if (value instanceof Map || value instanceof Collection) {
        return false;
      }
    }
    return true;
  }
}

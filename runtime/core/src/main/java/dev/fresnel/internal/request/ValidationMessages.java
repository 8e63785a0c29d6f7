package dev.fresnel.internal.request;

import dev.fresnel.internal.json.JsonWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes graphql-java's validation messages readable. They show a wrong literal as the {@code
 * toString()} of its syntax tree, such as {@code ArrayValue{values=[IntValue{value=1}]}}. This
 * class shows it as GraphQL, {@code [1]}. It works on the text, because a host may cache an error
 * without its document.
 */
public final class ValidationMessages {
  private static final int MAX_LITERAL_LENGTH = 80;

  private static final Pattern TREE_START =
      Pattern.compile(
          "(?<=')(?:(?:String|Int|Float|Boolean|Enum|Null|Array|Object)Value|VariableReference)\\{");

  private static final Pattern TREE_PART =
      Pattern.compile(
          "StringValue\\{value='(?<string>.*?)'\\}(?=[\\]}',])"
              + "|(?:Int|Float|Boolean)Value\\{value=(?<scalar>[^}]*)\\}"
              + "|EnumValue\\{name='(?<constant>\\w+)'\\}"
              + "|VariableReference\\{name='(?<variable>\\w+)'\\}"
              + "|(?<nothing>NullValue\\{\\})"
              + "|(?<list>ArrayValue\\{values=\\[)"
              + "|(?<object>ObjectValue\\{objectFields=\\[)"
              + "|ObjectField\\{name='(?<field>\\w+)', value="
              + "|(?<end>\\]?\\})"
              + "|, ",
          Pattern.DOTALL);

  /** This remark repeats the message in the names of Java classes. */
  private static final Pattern NODE_TYPE_REMARK =
      Pattern.compile(" - Expected an AST type of [\\w' ]{1,100}$");

  private ValidationMessages() {}

  /** The message with each literal written as GraphQL, and shortened if it is long. */
  public static String readable(String message) {
    StringBuilder out = new StringBuilder();
    Matcher start = TREE_START.matcher(message);
    int at = 0;
    while (start.find(at)) {
      out.append(message, at, start.start());
      at = appendLiteral(message, start.start(), out);
    }
    return NODE_TYPE_REMARK.matcher(out.append(message, at, message.length())).replaceFirst("");
  }

  /** Appends the literal whose tree starts at an index, and returns the index after the tree. */
  private static int appendLiteral(String message, int from, StringBuilder out) {
    StringBuilder literal = new StringBuilder();
    Deque<String> closers = new ArrayDeque<>();
    Matcher part = TREE_PART.matcher(message);
    int at = from;
    do {
      if (!part.region(at, message.length()).lookingAt()) {
        // A string in the literal looks like the end of a node, so the rest cannot be told apart.
        out.append("...");
        return Math.max(at + 1, message.lastIndexOf("}'") + 1);
      }
      literal.append(translate(part, closers));
      at = part.end();
    } while (!closers.isEmpty());
    if (literal.codePointCount(0, literal.length()) > MAX_LITERAL_LENGTH) {
      literal.setLength(literal.offsetByCodePoints(0, MAX_LITERAL_LENGTH));
      literal.append("...");
    }
    out.append(literal);
    return at;
  }

  private static String translate(Matcher part, Deque<String> closers) {
    if (part.group("string") != null) return JsonWriter.text(part.group("string"));
    if (part.group("scalar") != null) return part.group("scalar");
    if (part.group("constant") != null) return part.group("constant");
    if (part.group("variable") != null) return "$" + part.group("variable");
    if (part.group("nothing") != null) return "null";
    if (part.group("list") != null) return open("[", "]", closers);
    if (part.group("object") != null) return open("{", "}", closers);
    if (part.group("field") != null) return open(part.group("field") + ": ", "", closers);
    return part.group("end") != null ? closers.pop() : part.group();
  }

  private static String open(String opener, String closer, Deque<String> closers) {
    closers.push(closer);
    return opener;
  }
}

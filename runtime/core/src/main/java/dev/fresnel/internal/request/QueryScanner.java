package dev.fresnel.internal.request;

import dev.fresnel.internal.error.ClientErrors;
import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.Limits;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a query once before graphql-java parses it. It refuses what that parser would need seconds
 * for, rewrites the block strings that it would read differently from the specification, and blanks
 * out the descriptions of operations, fragments and variables, which it does not know.
 */
public final class QueryScanner {
  /** The characters that a number may have beside its digits, as in {@code -1.5e-999}. */
  private static final int NUMBER_PUNCTUATION = "-.e-999".length();

  /** A number with more characters than this is long. A UUID as an integer has 39. */
  private static final int LONG_NUMBER = 50;

  /** The long numbers of a query may add up to this many times the limit for one. */
  private static final int MAX_LONG_NUMBERS = 20;

  private static final String BLOCK_QUOTE = "\"\"\"";
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  private static final Pattern DESCRIBABLE =
      Pattern.compile(
          "(?:[\\s,]|#[^\r\n]*+)*+(?:(?<variable>\\$)|(?:query|mutation|subscription|fragment)\\b)");

  private final String text;
  private final Limits limits;
  private final StringBuilder rewritten = new StringBuilder(0);
  private int copiedUpTo;
  private long lengthOfLongNumbers;
  private int openBrackets;
  private int openBraces;
  private int openParentheses;
  private char lastPunctuation;
  private boolean hasDescriptions;

  private QueryScanner(String text, Limits limits) {
    this.text = text;
    this.limits = limits;
  }

  /**
   * Returns the text to parse, whose tokens are on the same lines. Throws if it is over a limit.
   */
  public static String prepare(String text, Limits limits) {
    checkLength(text, limits);
    return new QueryScanner(text, limits).scan();
  }

  /**
   * Returns the prepared text if it has descriptions, and otherwise the same text. Never throws.
   */
  public static String withoutDescriptions(String text, Limits limits) {
    if (text.length() > limits.queryLength() || text.indexOf('"') < 0) {
      return text;
    }
    try {
      QueryScanner scanner = new QueryScanner(text, limits);
      String prepared = scanner.scan();
      return scanner.hasDescriptions ? prepared : text;
    } catch (ClientException reportedByPrepare) {
      return text;
    }
  }

  /** Throws if the text is over {@link Limits#queryLength()}. */
  public static void checkLength(String text, Limits limits) {
    if (text.length() > limits.queryLength()) {
      throw ClientErrors.overLimit("queryLength", limits.queryLength(), "The length of the query");
    }
  }

  private String scan() {

    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == '"') {
        at = text.startsWith(BLOCK_QUOTE, at) ? skipBlockString(at) : skipString(at);
      } else if (c == '#') {
        at = skipComment(at);
      } else if (isDigit(c)) {
        at = skipNumber(at);
        lastPunctuation = 0;
      } else if (isNameStart(c)) {
        at = skipName(at);
        lastPunctuation = 0;
      } else {
        // The parser looks ahead to the end of a list type at each of its brackets.
        if (c == '[' && ++openBrackets > limits.inputDepth()) {
          throw ClientErrors.overLimit("inputDepth", limits.inputDepth(), "The nesting of lists");
        } else if (c == ']' && openBrackets > 0) {
          openBrackets--;
        } else if (c == '\r' && !text.startsWith("\n", at + 1)) {
          replace(at, at + 1, "\n");
        }
        trackPunctuation(c);
        at++;
      }
    }
    return copiedUpTo == 0 ? text : rewritten.append(text, copiedUpTo, text.length()).toString();
  }

  private void trackPunctuation(char c) {
    openBraces += c == '{' ? 1 : c == '}' ? -1 : 0;
    openParentheses += c == '(' ? 1 : c == ')' ? -1 : 0;
    if (c > ' ' && c != ',') {
      lastPunctuation = c;
    }
  }

  /** Replaces a string with spaces if it is a description, and returns whether it was one. */
  private boolean blankIfDescription(int start, int end) {
    boolean isValue = openBraces > 0 || lastPunctuation == '=' || lastPunctuation == ':';
    lastPunctuation = 0;
    if (isValue) {
      return false;
    }
    Matcher next = DESCRIBABLE.matcher(text).region(end, text.length());
    if (!next.lookingAt()
        || openParentheses != (next.group("variable") == null ? 0 : 1)
        || openBrackets > 0) {
      return false;
    }
    replace(
        start,
        end,
        LINE_END.matcher(text.substring(start, end)).replaceAll("\n").replaceAll("[^\n]", " "));
    hasDescriptions = true;
    return true;
  }

  private int skipString(int start) {
    int at = start + 1;
    while (at < text.length() && text.charAt(at) != '"' && !isLineEnd(text.charAt(at))) {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    if (text.startsWith("\"", at)) {
      blankIfDescription(start, at + 1);
    }
    return at + 1;
  }

  private int skipBlockString(int start) {
    int from = start + BLOCK_QUOTE.length();
    int end = text.indexOf(BLOCK_QUOTE, from);
    while (end > from && text.charAt(end - 1) == '\\') {
      end = text.indexOf(BLOCK_QUOTE, end + BLOCK_QUOTE.length());
    }
    if (end < 0) {
      // graphql-java would end the string at an escaped quote, and parse a rest that was not
      // scanned.
      throw ClientErrors.badInput(
          "The block string on line {0} is not closed",
          LINE_END.split(text.substring(0, start), -1).length);
    }
    String content = text.substring(from, end);
    String normalized = normalizeBlockString(content);
    if (!blankIfDescription(start, end + BLOCK_QUOTE.length()) && !normalized.equals(content)) {
      replace(from, end, normalized);
    }
    return end + BLOCK_QUOTE.length();
  }

  /**
   * graphql-java ends a line only at LF, and leaves the indentation on a blank line that is no
   * longer than the common indentation.
   */
  private static String normalizeBlockString(String content) {
    String[] lines = LINE_END.split(content, -1);
    int commonIndent = Integer.MAX_VALUE;
    for (int i = 1; i < lines.length; i++) {
      int indent = indentOf(lines[i]);
      if (indent < lines[i].length()) {
        commonIndent = Math.min(commonIndent, indent);
      }
    }
    for (int i = 1; i < lines.length - 1; i++) {
      if (lines[i].length() <= commonIndent) {
        lines[i] = "";
      }
    }
    return String.join("\n", lines);
  }

  private static int indentOf(String line) {
    int indent = 0;
    while (indent < line.length() && (line.charAt(indent) == ' ' || line.charAt(indent) == '\t')) {
      indent++;
    }
    return indent;
  }

  private int skipComment(int start) {
    int at = start;
    while (at < text.length() && !isLineEnd(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private int skipNumber(int start) {
    int at = start + 1;
    while (at < text.length() && continuesNumber(text.charAt(at), text.charAt(at - 1))) {
      at++;
    }
    if (at - start - NUMBER_PUNCTUATION > limits.numberLength()) {
      throw InputLimitChecker.numberTooLong(limits);
    }
    // The parser needs about ten times as long for a digit as for any other character.
    lengthOfLongNumbers += at - start > LONG_NUMBER ? at - start : 0;
    if (lengthOfLongNumbers > (long) MAX_LONG_NUMBERS * limits.numberLength()) {
      throw ClientErrors.overLimit(
          "numberLength",
          limits.numberLength(),
          "The length of the long numbers together, divided by " + MAX_LONG_NUMBERS + ",");
    }
    return at;
  }

  private int skipName(int start) {
    int at = start;
    while (at < text.length() && (isNameStart(text.charAt(at)) || isDigit(text.charAt(at)))) {
      at++;
    }
    return at;
  }

  private void replace(int from, int to, String replacement) {
    rewritten.append(text, copiedUpTo, from).append(replacement);
    copiedUpTo = to;
  }

  private static boolean continuesNumber(char c, char previous) {
    return isDigit(c)
        || c == '.'
        || isExponentMark(c)
        || ((c == '-' || c == '+') && isExponentMark(previous));
  }

  private static boolean isExponentMark(char c) {
    return c == 'e' || c == 'E';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isNameStart(char c) {
    return c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }
}

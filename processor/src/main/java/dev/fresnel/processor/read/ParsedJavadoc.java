package dev.fresnel.processor.read;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A Javadoc comment as Markdown, with the block tags that matter. */
record ParsedJavadoc(String text, Map<String, String> parameters, String deprecation) {
  private static final Pattern BLOCK_TAG =
      Pattern.compile(
          "(?m)^[ \\t]*(?=@(param|return|deprecated|throws|exception|see|since|author|version|serial\\w*|apiNote|implSpec|implNote|hidden)\\b)");
  private static final Pattern INLINE_TAG =
      Pattern.compile("\\{@(\\w+)\\s*((?:[^{}]++|\\{(?:[^{}]++|\\{[^{}]*+})*+})*+)}");
  private static final Pattern ENTITY = Pattern.compile("&(#\\d{1,5}|lt|gt|amp|quot|nbsp);");
  private static final Map<String, String> ENTITIES =
      Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "nbsp", " ");

  static ParsedJavadoc parse(@Nullable String comment) {
    if (comment == null) {
      return new ParsedJavadoc("", Map.of(), "");
    }
    Map<String, String> parameters = new HashMap<>();
    Map<String, String> others = new HashMap<>();
    String text = "";
    for (String block : BLOCK_TAG.split(comment.replace("\r\n", "\n").replace('\r', '\n'), -1)) {
      String[] words = block.split("\\s+", block.startsWith("@param") ? 3 : 2);
      if (!BLOCK_TAG.matcher(block).lookingAt()) {
        text = markdown(block);
      } else if (words.length == 3) {
        parameters.put(words[1], markdown(words[2]));
      } else if (words.length == 2) {
        others.put(words[0], markdown(words[1]));
      }
    }
    return new ParsedJavadoc(
        text.isEmpty() ? others.getOrDefault("@return", "") : text,
        parameters,
        others.getOrDefault("@deprecated", ""));
  }

  private static String markdown(String javadoc) {
    String lines = javadoc.lines().map(String::strip).collect(Collectors.joining("\n"));
    StringBuilder text = new StringBuilder();
    int fromPackage = 0;
    for (Matcher tag = INLINE_TAG.matcher(lines); tag.find(); fromPackage = tag.end()) {
      text.append(html(lines.substring(fromPackage, tag.start())))
          .append(inline(tag.group(1), tag.group(2), lines.startsWith("<pre>", tag.start() - 5)));
    }
    return text.append(html(lines.substring(fromPackage)))
        .toString()
        .replaceAll("[ \\t]+\\n", "\n")
        .replaceAll("\\n{3,}", "\n\n")
        .strip();
  }

  private static String inline(String tag, String content, boolean block) {
    String[] link = content.strip().split("\\s+(?![^(]*\\))", 2);
    return switch (tag) {
      case "code" -> block ? content.strip() : "`" + content + "`";
      case "link", "linkplain" ->
          link.length == 2 ? link[1] : "`" + link[0].replaceFirst("^#", "").replace('#', '.') + "`";
      default -> content;
    };
  }

  private static String html(String text) {
    String plain =
        text.replaceAll("(?i)</?(p|ul|ol)>", "\n\n")
            .replaceAll("(?i)\\s*<li>", "\n- ")
            .replaceAll("(?i)</li>", "")
            .replaceAll("(?i)<br\\s*/?>", "\n")
            .replaceAll("(?i)</?(b|strong)>", "**")
            .replaceAll("(?i)</?(i|em)>", "*")
            .replaceAll("(?i)<pre>(<code>)?\\n?|\\n?(</code>)?</pre>", "\n```\n")
            .replaceAll("(?i)</?code>", "`");
    return ENTITY
        .matcher(plain)
        .replaceAll(
            entity ->
                Matcher.quoteReplacement(
                    ENTITIES.getOrDefault(
                        entity.group(1),
                        entity.group(1).startsWith("#")
                            ? Character.toString(Integer.parseInt(entity.group(1).substring(1)))
                            : "")));
  }
}

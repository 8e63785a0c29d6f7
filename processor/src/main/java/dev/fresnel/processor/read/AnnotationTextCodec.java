package dev.fresnel.processor.read;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.SourceLocation;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Encodes the annotations on a type argument as text, for the stored metadata. Each annotation is
 * one line: its name, then its values as {@code name:kind:text}, URL-encoded.
 */
final class AnnotationTextCodec {
  private AnnotationTextCodec() {}

  static String encode(List<AnnotationInfo> annotations) {
    return annotations.stream()
        .map(
            annotation ->
                annotation.type().canonicalName()
                    + annotation.values().entrySet().stream()
                        .map(entry -> " " + entry.getKey() + ":" + encode(entry.getValue()))
                        .collect(Collectors.joining()))
        .collect(Collectors.joining("\n"));
  }

  private static String encode(Object value) {
    String kind =
        value instanceof List
            ? "["
            : value instanceof Integer
                ? "I"
                : value instanceof Long
                    ? "J"
                    : value instanceof Boolean
                        ? "Z"
                        : value instanceof AnnotationInfo.EnumValue ? "E" : "S";
    String text =
        value instanceof List<?> items
            ? items.stream().map(AnnotationTextCodec::encode).collect(Collectors.joining(" "))
            : value instanceof AnnotationInfo.EnumValue constant
                ? constant.type().canonicalName() + "#" + constant.name()
                : value.toString();
    return kind + ":" + URLEncoder.encode(text, StandardCharsets.UTF_8);
  }

  static List<AnnotationInfo> decode(String text, SourceLocation location) {
    return text.lines()
        .map(
            line -> {
              List<String> words = List.of(line.split(" ", -1));
              Map<String, Object> values = new TreeMap<>();
              words
                  .subList(1, words.size())
                  .forEach(
                      word ->
                          values.put(
                              word.substring(0, word.indexOf(':')),
                              decode(word.substring(word.indexOf(':') + 1))));
              return new AnnotationInfo(ClassName.bestGuess(words.get(0)), values, location);
            })
        .toList();
  }

  private static Object decode(String value) {
    String text = URLDecoder.decode(value.substring(2), StandardCharsets.UTF_8);
    return switch (value.charAt(0)) {
      case '[' ->
          Arrays.stream(text.split(" ", -1))
              .filter(item -> !item.isEmpty())
              .map(AnnotationTextCodec::decode)
              .toList();
      case 'I' -> Integer.valueOf(text);
      case 'J' -> Long.valueOf(text);
      case 'Z' -> Boolean.valueOf(text);
      case 'E' ->
          new AnnotationInfo.EnumValue(
              ClassName.bestGuess(text.substring(0, text.indexOf('#'))),
              text.substring(text.indexOf('#') + 1));
      default -> text;
    };
  }
}

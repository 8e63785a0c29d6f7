package dev.fresnel.processor.check;

import dev.fresnel.processor.model.Builtin;
import dev.fresnel.processor.model.Check;
import dev.fresnel.processor.model.Leaf;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.Mark;
import dev.fresnel.processor.source.Site;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Compiles Jakarta Bean Validation's constraints into the runtime's checks. One that cannot be is
 * an error.
 */
record Constraints(Workspace workspace) {
  private static final String STANDARD = "jakarta.validation.constraints";
  private static final Pattern PARAMETER = Pattern.compile("\\{(\\w+)}");
  private static final Map<String, Integer> FLAGS =
      Map.of(
          "UNIX_LINES",
          Pattern.UNIX_LINES,
          "CASE_INSENSITIVE",
          Pattern.CASE_INSENSITIVE,
          "COMMENTS",
          Pattern.COMMENTS,
          "MULTILINE",
          Pattern.MULTILINE,
          "DOTALL",
          Pattern.DOTALL,
          "UNICODE_CASE",
          Pattern.UNICODE_CASE,
          "CANON_EQ",
          Pattern.CANON_EQ);

  /** Whether an annotation is a constraint, of any vendor or version. */
  boolean isConstraint(Mark mark) {
    String origin = mark.type().packageName();
    if (origin.endsWith(".validation.constraints")
        || mark.isFresnel()
        || origin.startsWith("java.")
        || origin.equals("lombok")) {
      return origin.endsWith(".validation.constraints");
    }
    return workspace.get(mark.type()).marks().stream()
        .anyMatch(
            meta ->
                meta.type().simpleName().equals("Constraint")
                    && meta.type().packageName().endsWith(".validation"));
  }

  /** Refuses the constraints on a whole type and on its methods, which no field would check. */
  void refuseOthers(JavaClass type) {
    Stream.concat(Stream.of(type), type.methods().stream())
        .forEach(
            declaration ->
                declaration.marks().stream()
                    .filter(this::isConstraint)
                    .filter(
                        mark ->
                            workspace.members.components(type).stream()
                                .noneMatch(component -> component.marks().contains(mark)))
                    .forEach(
                        mark ->
                            workspace.report.add(
                                declaration.site(),
                                Message.UNSUPPORTED_CONSTRAINT,
                                mark,
                                "it is not on a component")));
  }

  void refuse(JavaMember member, String reason) {
    member.marks().stream()
        .filter(this::isConstraint)
        .forEach(
            mark ->
                workspace.report.add(member.site(), Message.UNSUPPORTED_CONSTRAINT, mark, reason));
  }

  /** The violation of a null, if one of the constraints refuses that. */
  Optional<String> ifNull(List<Mark> marks) {
    return marks.stream()
        .filter(
            mark ->
                mark.type().packageName().equals(STANDARD)
                    && Set.of("NotNull", "NotBlank", "NotEmpty").contains(mark.type().simpleName()))
        .findFirst()
        .map(
            mark ->
                own(mark)
                    .orElse(
                        "must not be "
                            + mark.type().simpleName().substring(3).toLowerCase(Locale.ROOT)));
  }

  List<Check> read(List<Mark> marks, JavaType type, Site site) {
    return marks.stream()
        .filter(this::isConstraint)
        .flatMap(
            mark -> {
              if (!mark.type().packageName().equals(STANDARD)) {
                throw new Problem(
                    site, Message.UNSUPPORTED_CONSTRAINT, mark, "it is not one of " + STANDARD);
              }
              if (!mark.list("groups", Object.class).isEmpty()) {
                throw new Problem(site, Message.UNSUPPORTED_CONSTRAINT, mark, "it names groups");
              }
              return standard(mark, type, site)
                  .<Check>map(
                      check ->
                          own(mark)
                              .map(
                                  text ->
                                      new Check.Constraint(
                                          check.test(), check.operands(), text, List.of()))
                              .orElse(check))
                  .stream();
            })
        .toList();
  }

  /** The constraint's own message, with its parameters filled in. */
  private static Optional<String> own(Mark mark) {
    String message = mark.string("message");
    if (message.contains("${")) {
      throw new Problem(
          mark.site(), Message.UNSUPPORTED_CONSTRAINT, mark, "its message has an expression");
    }
    return Optional.of(message)
        .filter(text -> !text.startsWith("{" + STANDARD))
        .map(
            text ->
                PARAMETER
                    .matcher(text)
                    .replaceAll(
                        name ->
                            Matcher.quoteReplacement(
                                String.valueOf(
                                    mark.values().getOrDefault(name.group(1), name.group())))));
  }

  /** None for {@code @NotNull}, which {@link #ifNull} sees to. */
  private static Optional<Check.Constraint> standard(Mark mark, JavaType type, Site site) {
    if (!applies(mark, type, site)) {
      throw new Problem(site, Message.UNSUPPORTED_CONSTRAINT, mark, "it does not apply to " + type);
    }
    return mark.type().simpleName().equals("NotNull")
        ? Optional.empty()
        : Optional.of(compiled(mark, site));
  }

  private static boolean applies(Mark mark, JavaType type, Site site) {
    Leaf.Nature nature = Builtin.of(type.boxed()).map(Builtin::nature).orElse(Leaf.Nature.LABEL);
    boolean text = nature == Leaf.Nature.TEXT;
    return switch (mark.type().simpleName()) {
      case "Null", "NotNull" -> true;
      case "AssertTrue", "AssertFalse" -> nature == Leaf.Nature.TRUTH;
      case "NotBlank", "Pattern", "Email" -> text;
      case "NotEmpty", "Size" ->
          text
              || TypeMapper.isList(type)
              || type.form() == JavaType.Form.ARRAY
              || type.is("java.util.Map");
      case "Min", "Max", "DecimalMin", "DecimalMax", "Digits" -> text || nature.numeric();
      case "Positive", "PositiveOrZero", "Negative", "NegativeOrZero" -> nature.numeric();
      case "Past", "PastOrPresent", "Future", "FutureOrPresent" -> nature == Leaf.Nature.MOMENT;
      default ->
          throw new Problem(site, Message.UNSUPPORTED_CONSTRAINT, mark, "Fresnel does not know it");
    };
  }

  private static Check.Constraint compiled(Mark mark, Site site) {
    String name = mark.type().simpleName();
    return switch (name) {
      case "Null" -> check("absent", List.of(), "must be null");
      case "AssertTrue" -> check("is", List.of(true), "must be true");
      case "AssertFalse" -> check("is", List.of(false), "must be false");
      case "NotBlank" -> check("notBlank", List.of(), "must not be blank");
      case "NotEmpty" -> check("size", List.of(1, Integer.MAX_VALUE), "must not be empty");
      case "Size" -> size(mark, site);
      case "Min", "Max", "DecimalMin", "DecimalMax" ->
          bound(
              name.endsWith("Min"),
              mark.value("value").toString(),
              !name.startsWith("Decimal") || mark.flag("inclusive"),
              mark);
      case "Positive", "PositiveOrZero", "Negative", "NegativeOrZero" ->
          bound(name.startsWith("Positive"), "0", name.endsWith("Zero"), mark);
      case "Digits" ->
          check(
              "digits",
              List.of(mark.number("integer"), mark.number("fraction")),
              "must have at most {0} digits before the decimal point and {1} after it",
              mark.number("integer"),
              mark.number("fraction"));
      case "Pattern" ->
          check("matches", pattern(mark), "must match \"{0}\"", mark.string("regexp"));
      case "Email" -> check("email", pattern(mark), "must be a well-formed email address");
      case "Past", "PastOrPresent", "Future", "FutureOrPresent" ->
          check(
              "time",
              List.of(name.startsWith("Future"), name.endsWith("Present")),
              "must be in the "
                  + (name.startsWith("Future") ? "future" : "past")
                  + (name.endsWith("Present") ? " or the present" : ""));
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static Check.Constraint size(Mark mark, Site site) {
    int min = mark.number("min");
    int max = mark.number("max");
    if (min < 0 || max < min) {
      throw new Problem(site, Message.INVALID_VALUE, mark, "min must be from 0 to max");
    }
    return max == Integer.MAX_VALUE
        ? check("size", List.of(min, max), "size must be at least {0}", min)
        : check("size", List.of(min, max), "size must be between {0} and {1}", min, max);
  }

  private static Check.Constraint bound(boolean least, String bound, boolean inclusive, Mark mark) {
    if (!bound.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,4})?")) {
      throw new Problem(
          mark.site(), Message.INVALID_VALUE, mark, "\"" + bound + "\" is not a number");
    }
    return check(
        least ? "above" : "below",
        List.of(bound, inclusive),
        "must be "
            + (least ? "greater" : "less")
            + " than "
            + (inclusive ? "or equal to " : "")
            + "{0}",
        bound);
  }

  private static List<Object> pattern(Mark mark) {
    int flags =
        mark.list("flags", Mark.Constant.class).stream()
            .mapToInt(flag -> FLAGS.getOrDefault(flag.name(), 0))
            .reduce(0, (all, one) -> all | one);
    try {
      return List.of(Pattern.compile(mark.string("regexp"), flags).pattern(), flags);
    } catch (IllegalArgumentException e) {
      throw new Problem(
          mark.site(),
          Message.INVALID_VALUE,
          mark,
          "the pattern does not compile: "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
  }

  private static Check.Constraint check(
      String test, List<Object> operands, String message, Object... arguments) {
    return new Check.Constraint(
        test, operands, message, Arrays.stream(arguments).map(String::valueOf).toList());
  }
}

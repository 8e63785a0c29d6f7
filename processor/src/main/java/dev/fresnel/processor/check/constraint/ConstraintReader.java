package dev.fresnel.processor.check.constraint;

import dev.fresnel.annotation.internal.ValueCategory;
import dev.fresnel.processor.check.type.MemberFinder;
import dev.fresnel.processor.check.type.TypeMapper;
import dev.fresnel.processor.model.BuiltinScalar;
import dev.fresnel.processor.model.InputCheckModel;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.InvalidValueMessage;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.report.ProblemReport;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.ClassLookup;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.SourceLocation;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Converts Jakarta Bean Validation constraints to runtime checks, and reports unsupported ones. */
public record ConstraintReader(
    ClassLookup classLookup, ProblemReport report, MemberFinder memberFinder) {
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
  boolean isConstraint(AnnotationInfo annotation) {
    String origin = annotation.type().packageName();
    if (origin.endsWith(".validation.constraints")
        || annotation.isFresnel()
        || origin.startsWith("java.")
        || origin.equals("lombok")) {
      return origin.endsWith(".validation.constraints");
    }
    return classLookup.get(annotation.type()).annotations().stream()
        .anyMatch(
            meta ->
                meta.type().simpleName().equals("Constraint")
                    && meta.type().packageName().endsWith(".validation"));
  }

  /** Refuses the constraints on a whole type and on its methods, which no field would check. */
  public void refuseOutsideComponents(JavaClass type) {
    Stream.concat(Stream.of(type), type.methods().stream())
        .forEach(
            declaration ->
                declaration.annotations().stream()
                    .filter(this::isConstraint)
                    .filter(
                        annotation ->
                            memberFinder.components(type).stream()
                                .noneMatch(
                                    component -> component.annotations().contains(annotation)))
                    .forEach(
                        annotation ->
                            report.add(
                                declaration.location(),
                                ProblemMessage.UNSUPPORTED_CONSTRAINT,
                                annotation,
                                "it is not on a component")));
  }

  public void refuse(JavaMember member, String reason) {
    member.annotations().stream()
        .filter(this::isConstraint)
        .forEach(
            annotation ->
                report.add(
                    member.location(), ProblemMessage.UNSUPPORTED_CONSTRAINT, annotation, reason));
  }

  /** Returns the violation message for a null value, if one of the constraints rejects null. */
  public Optional<String> nullViolationMessage(List<AnnotationInfo> annotations) {
    return annotations.stream()
        .filter(
            annotation ->
                annotation.type().packageName().equals(STANDARD)
                    && Set.of("NotNull", "NotBlank", "NotEmpty")
                        .contains(annotation.type().simpleName()))
        .findFirst()
        .map(
            annotation ->
                customMessage(annotation)
                    .orElse(
                        "must not be "
                            + annotation
                                .type()
                                .simpleName()
                                .substring(3)
                                .toLowerCase(Locale.ROOT)));
  }

  public List<InputCheckModel> read(
      List<AnnotationInfo> annotations, JavaType type, SourceLocation location) {
    return annotations.stream()
        .filter(this::isConstraint)
        .flatMap(
            annotation -> {
              if (!annotation.type().packageName().equals(STANDARD)) {
                throw new CompileProblem(
                    location,
                    ProblemMessage.UNSUPPORTED_CONSTRAINT,
                    annotation,
                    "it is not one of " + STANDARD);
              }
              if (!annotation.list("groups", Object.class).isEmpty()) {
                throw new CompileProblem(
                    location, ProblemMessage.UNSUPPORTED_CONSTRAINT, annotation, "it names groups");
              }
              return standard(annotation, type, location)
                  .<InputCheckModel>map(
                      check ->
                          customMessage(annotation)
                              .map(
                                  text ->
                                      new InputCheckModel.BeanConstraint(
                                          check.test(), check.operands(), text, List.of()))
                              .orElse(check))
                  .stream();
            })
        .toList();
  }

  /** The constraint's own message, with its parameters filled in. */
  private static Optional<String> customMessage(AnnotationInfo annotation) {
    String message = annotation.string("message");
    if (message.contains("${")) {
      throw new CompileProblem(
          annotation.location(),
          ProblemMessage.UNSUPPORTED_CONSTRAINT,
          annotation,
          "its message has an expression");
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
                                    annotation
                                        .values()
                                        .getOrDefault(name.group(1), name.group())))));
  }

  /**
   * Converts a standard constraint, except {@code @NotNull}, which {@link #nullViolationMessage}
   * handles.
   */
  private static Optional<InputCheckModel.BeanConstraint> standard(
      AnnotationInfo annotation, JavaType type, SourceLocation location) {
    if (!applies(annotation, type, location)) {
      throw new CompileProblem(
          location,
          ProblemMessage.UNSUPPORTED_CONSTRAINT,
          annotation,
          "it does not apply to " + type);
    }
    return annotation.type().simpleName().equals("NotNull")
        ? Optional.empty()
        : Optional.of(compiled(annotation, location));
  }

  private static boolean applies(
      AnnotationInfo annotation, JavaType type, SourceLocation location) {
    ValueCategory nature =
        BuiltinScalar.of(type.boxed()).map(BuiltinScalar::category).orElse(ValueCategory.SYMBOL);
    boolean text = nature == ValueCategory.TEXT;
    return switch (annotation.type().simpleName()) {
      case "Null", "NotNull" -> true;
      case "AssertTrue", "AssertFalse" -> nature == ValueCategory.BOOLEAN;
      case "NotBlank", "Pattern", "Email" -> text;
      case "NotEmpty", "Size" ->
          text
              || TypeMapper.isList(type)
              || type.category() == JavaType.Category.ARRAY
              || type.is("java.util.Map");
      case "Min", "Max", "DecimalMin", "DecimalMax", "Digits" -> text || nature.numeric();
      case "Positive", "PositiveOrZero", "Negative", "NegativeOrZero" -> nature.numeric();
      case "Past", "PastOrPresent", "Future", "FutureOrPresent" -> nature == ValueCategory.TEMPORAL;
      default ->
          throw new CompileProblem(
              location,
              ProblemMessage.UNSUPPORTED_CONSTRAINT,
              annotation,
              "Fresnel does not know it");
    };
  }

  private static InputCheckModel.BeanConstraint compiled(
      AnnotationInfo annotation, SourceLocation location) {
    String name = annotation.type().simpleName();
    return switch (name) {
      case "Null" -> check("absent", List.of(), "must be null");
      case "AssertTrue" -> check("is", List.of(true), "must be true");
      case "AssertFalse" -> check("is", List.of(false), "must be false");
      case "NotBlank" -> check("notBlank", List.of(), "must not be blank");
      case "NotEmpty" -> check("size", List.of(1, Integer.MAX_VALUE), "must not be empty");
      case "Size" -> size(annotation, location);
      case "Min", "Max", "DecimalMin", "DecimalMax" ->
          bound(
              name.endsWith("Min"),
              annotation.value("value").toString(),
              !name.startsWith("Decimal") || annotation.flag("inclusive"),
              annotation);
      case "Positive", "PositiveOrZero", "Negative", "NegativeOrZero" ->
          bound(name.startsWith("Positive"), "0", name.endsWith("Zero"), annotation);
      case "Digits" ->
          check(
              "digits",
              List.of(annotation.number("integer"), annotation.number("fraction")),
              "must have at most {0} digits before the decimal point and {1} after it",
              annotation.number("integer"),
              annotation.number("fraction"));
      case "Pattern" ->
          check("matches", pattern(annotation), "must match \"{0}\"", annotation.string("regexp"));
      case "Email" -> check("email", pattern(annotation), "must be a well-formed email address");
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

  private static InputCheckModel.BeanConstraint size(
      AnnotationInfo annotation, SourceLocation location) {
    int min = annotation.number("min");
    int max = annotation.number("max");
    if (min < 0 || max < min) {
      throw new CompileProblem(location, InvalidValueMessage.SIZE_RANGE, min, max);
    }
    return max == Integer.MAX_VALUE
        ? check("size", List.of(min, max), "size must be at least {0}", min)
        : check("size", List.of(min, max), "size must be between {0} and {1}", min, max);
  }

  private static InputCheckModel.BeanConstraint bound(
      boolean least, String bound, boolean inclusive, AnnotationInfo annotation) {
    if (!bound.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,4})?")) {
      throw new CompileProblem(
          annotation.location(), InvalidValueMessage.BOUND_NOT_A_NUMBER, annotation, bound);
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

  private static List<Object> pattern(AnnotationInfo annotation) {
    int flags =
        annotation.list("flags", AnnotationInfo.EnumValue.class).stream()
            .mapToInt(flag -> FLAGS.getOrDefault(flag.name(), 0))
            .reduce(0, (all, one) -> all | one);
    try {
      return List.of(Pattern.compile(annotation.string("regexp"), flags).pattern(), flags);
    } catch (IllegalArgumentException e) {
      throw new CompileProblem(
          annotation.location(),
          InvalidValueMessage.BAD_PATTERN,
          annotation,
          String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
  }

  private static InputCheckModel.BeanConstraint check(
      String test, List<Object> operands, String message, Object... arguments) {
    return new InputCheckModel.BeanConstraint(
        test, operands, message, Arrays.stream(arguments).map(String::valueOf).toList());
  }
}

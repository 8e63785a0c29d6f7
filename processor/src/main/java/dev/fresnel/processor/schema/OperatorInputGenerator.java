package dev.fresnel.processor.schema;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.model.BuiltinScalar;
import dev.fresnel.processor.model.ClassModel;
import dev.fresnel.processor.model.LeafType;
import dev.fresnel.processor.model.NamingRules;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.sdl.SdlField;
import dev.fresnel.processor.sdl.SdlType;
import dev.fresnel.processor.source.SourceLocation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The input types that hold the filter operators of each scalar and enum. */
final class OperatorInputGenerator {
  private enum Operand {
    VALUE,
    LIST,
    RANGE,
    TEXT,
    FLAG
  }

  private record Builtins(
      String name, Operand operand, Predicate<LeafType> applies, String description) {}

  private static final Predicate<LeafType> ANY =
      leaf -> leaf.category() != LeafType.ValueCategory.OPAQUE;
  private static final Predicate<LeafType> MANY =
      ANY.and(leaf -> leaf.category() != LeafType.ValueCategory.BOOLEAN);
  private static final Predicate<LeafType> ORDERED =
      ANY.and(
          leaf ->
              leaf instanceof LeafType.IdLeaf
                  ? leaf.category() == LeafType.ValueCategory.INTEGER
                  : leaf.category().ordered());
  private static final Predicate<LeafType> TEXT =
      ANY.and(
          leaf ->
              leaf.category() == LeafType.ValueCategory.TEXT && !(leaf instanceof LeafType.IdLeaf));
  private static final Predicate<LeafType> BITS =
      ANY.and(
          leaf ->
              leaf instanceof BuiltinScalar && leaf.category() == LeafType.ValueCategory.INTEGER);

  private static final List<Builtins> BUILT_IN =
      List.of(
          new Builtins("equal", Operand.VALUE, ANY, "Equal to the value."),
          new Builtins("notEqual", Operand.VALUE, ANY, "Different from the value, or null."),
          new Builtins("in", Operand.LIST, MANY, "One of the values."),
          new Builtins("notIn", Operand.LIST, MANY, "None of the values, or null."),
          new Builtins("lessThan", Operand.VALUE, ORDERED, "Below the value."),
          new Builtins("lessThanOrEqual", Operand.VALUE, ORDERED, "At most the value."),
          new Builtins("greaterThan", Operand.VALUE, ORDERED, "Above the value."),
          new Builtins("greaterThanOrEqual", Operand.VALUE, ORDERED, "At least the value."),
          new Builtins("between", Operand.RANGE, ORDERED, "Within the range."),
          new Builtins("notBetween", Operand.RANGE, ORDERED, "Outside the range, or null."),
          new Builtins(
              "like",
              Operand.TEXT,
              TEXT,
              "Matches the pattern: `%` is any text, `_` is one character, and a backslash"
                  + " escapes."),
          new Builtins("notLike", Operand.TEXT, TEXT, "Does not match the pattern, or is null."),
          new Builtins("contains", Operand.TEXT, TEXT, "Has the text in it."),
          new Builtins(
              "notContains", Operand.TEXT, TEXT, "Does not have the text in it, or is null."),
          new Builtins("startsWith", Operand.TEXT, TEXT, "Begins with the text."),
          new Builtins(
              "notStartsWith", Operand.TEXT, TEXT, "Does not begin with the text, or is null."),
          new Builtins("endsWith", Operand.TEXT, TEXT, "Ends with the text."),
          new Builtins(
              "notEndsWith", Operand.TEXT, TEXT, "Does not end with the text, or is null."),
          new Builtins(
              "equalIgnoreCase", Operand.TEXT, TEXT, "Equal to the text, in any letter case."),
          new Builtins(
              "containsIgnoreCase", Operand.TEXT, TEXT, "Has the text in it, in any letter case."),
          new Builtins("allBits", Operand.VALUE, BITS, "Has all the bits of the mask."),
          new Builtins("anyBits", Operand.VALUE, BITS, "Has at least one bit of the mask."),
          new Builtins("noBits", Operand.VALUE, BITS, "Has no bit of the mask, or is null."),
          new Builtins("isNull", Operand.FLAG, leaf -> true, "Null."),
          new Builtins("isNotNull", Operand.FLAG, leaf -> true, "Not null."));

  private final Draft draft;
  private final Map<String, ClassModel.OperatorModel> custom = new TreeMap<>();

  OperatorInputGenerator(Draft draft) {
    this.draft = draft;
  }

  /** The user's operators, by name. */
  Map<String, ClassModel.OperatorModel> custom() {
    return custom;
  }

  /** Takes in the user's operators, and checks the names that the schema chooses among all. */
  void gather() {
    draft.contents.included().stream()
        .flatMap(unit -> unit.operators().stream())
        .filter(operator -> operator.restriction().allows(draft.contents.root()))
        .forEach(
            operator -> {
              ClassModel.OperatorModel duplicate = custom.putIfAbsent(operator.name(), operator);
              if (duplicate != null
                  || BUILT_IN.stream().anyMatch(each -> each.name().equals(operator.name()))) {
                draft.report.add(
                    operator.call().location(),
                    ProblemMessage.DUPLICATE_FIELD,
                    "The schema",
                    "an operator " + operator.name(),
                    duplicate == null ? "Fresnel" : duplicate.call().location());
              }
            });
    List<String> known =
        Stream.concat(BUILT_IN.stream().map(Builtins::name), custom.keySet().stream()).toList();
    draft.options.operators().values().stream()
        .flatMap(List::stream)
        .filter(name -> !known.contains(name))
        .forEach(
            name ->
                draft.report.add(
                    draft.location,
                    ProblemMessage.UNKNOWN_MEMBER,
                    "@AllowedOperators",
                    "the schema",
                    "operator",
                    name,
                    CompileProblem.suggest(name, known)));
  }

  /** The input type for a column or aggregate; none if no operator applies. */
  Optional<String> of(LeafType leaf, boolean array, boolean nullable, SourceLocation location) {
    List<String> names =
        names(array ? BuiltinScalar.BYTES : leaf, nullable).stream()
            .filter(name -> !array || !custom.containsKey(name))
            .toList();
    if (names.isEmpty()) {
      return Optional.empty();
    }
    String subject =
        array
            ? "List"
            : leaf instanceof LeafType.IdLeaf && ORDERED.test(leaf)
                ? "NumericID"
                : leaf instanceof BuiltinScalar builtin
                        && !names.equals(names(builtin.primary(), nullable))
                    ? NamingRules.capitalized(simpleName(builtin))
                    : leaf.graphQL();
    String name = (nullable ? "Nullable" : "") + subject + "Operators";
    return Optional.of(
        draft.definitions.generate(
            name,
            "filters on " + subject,
            location,
            () ->
                SdlType.of(
                    SdlType.Keyword.INPUT,
                    name,
                    "Tests of a `" + subject + "`, all of which must hold.",
                    names.stream().map(operator -> entry(operator, leaf, location)).toList())));
  }

  /** The input type for the number of related rows, which no choice of the schema's changes. */
  String count() {
    List<String> names =
        BUILT_IN.stream()
            .filter(
                each ->
                    each.operand() != Operand.FLAG
                        && each.applies() != BITS
                        && each.applies().test(BuiltinScalar.INT))
            .map(Builtins::name)
            .toList();
    boolean usual =
        !draft.options.operators().containsKey(BuiltinScalar.INT.java())
            && custom.values().stream()
                .noneMatch(each -> each.column().equals(BuiltinScalar.INT.java()));
    return usual
        ? of(BuiltinScalar.INT, false, false, draft.location).orElseThrow()
        : draft.definitions.generate(
            "CountOperators",
            "filters on counts",
            draft.location,
            () ->
                SdlType.of(
                    SdlType.Keyword.INPUT,
                    "CountOperators",
                    "Tests of a number of rows, all of which must hold.",
                    names.stream()
                        .map(each -> entry(each, BuiltinScalar.INT, draft.location))
                        .toList()));
  }

  private static String simpleName(BuiltinScalar type) {
    return type.java() instanceof ClassName name ? "Java" + name.simpleName() : "JSONObject";
  }

  private List<String> names(LeafType leaf, boolean nullable) {
    boolean id = leaf instanceof LeafType.IdLeaf;
    Stream<String> own =
        BUILT_IN.stream()
            .filter(
                each -> each.applies().test(leaf) && (nullable || each.operand() != Operand.FLAG))
            .map(Builtins::name);
    Stream<String> users =
        custom.values().stream()
            .filter(each -> !id && each.column().equals(leaf.java()))
            .map(ClassModel.OperatorModel::name);
    List<String> only = id ? null : draft.options.operators().get(leaf.java());
    return Stream.concat(own, users).filter(name -> only == null || only.contains(name)).toList();
  }

  private SdlField entry(String name, LeafType leaf, SourceLocation location) {
    ClassModel.OperatorModel users = custom.get(name);
    if (users != null) {
      return new SdlField(
          name,
          users.docs(),
          List.of(),
          draft.leaves.use(users.operand().type().nullable(true), location),
          "");
    }
    Builtins operator =
        BUILT_IN.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
    return SdlField.of(
        name,
        switch (operator.operand()) {
          case VALUE -> draft.leaves.use(leaf, location);
          case LIST -> "[" + draft.leaves.use(leaf, location) + "!]";
          case RANGE -> range(draft.leaves.use(leaf, location), location);
          case TEXT -> "String";
          case FLAG -> draft.leaves.flag();
        },
        operator.description());
  }

  private String range(String type, SourceLocation location) {
    return draft.definitions.generate(
        type + "Between",
        "ranges of " + type,
        location,
        () ->
            SdlType.of(
                SdlType.Keyword.INPUT,
                type + "Between",
                "A range with both of its ends.",
                List.of(
                    SdlField.of("min", type + "!", "The least value."),
                    SdlField.of("max", type + "!", "The greatest value."))));
  }
}

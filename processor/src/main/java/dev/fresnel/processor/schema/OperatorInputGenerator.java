package dev.fresnel.processor.schema;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.fresnel.annotation.internal.OperatorDefinition;
import dev.fresnel.annotation.internal.OperatorDefinition.Applicability;
import dev.fresnel.annotation.internal.ValueCategory;
import dev.fresnel.processor.model.BuiltinScalar;
import dev.fresnel.processor.model.ClassModel;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.LeafType;
import dev.fresnel.processor.model.NamingRules;
import dev.fresnel.processor.model.TypeModel;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.report.ProblemReport;
import dev.fresnel.processor.sdl.SdlField;
import dev.fresnel.processor.sdl.SdlType;
import dev.fresnel.processor.source.SourceLocation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Generates the input types that hold the filter operators of each scalar and enum. */
final class OperatorInputGenerator {

  private final ProblemReport report;
  private final SchemaOptions options;
  private final SchemaContents contents;
  private final SdlTypeRegistry registry;
  private final SourceLocation rootLocation;
  private final LeafTypeGenerator leafTypeGenerator;
  private final Map<String, ClassModel.OperatorModel> custom = new TreeMap<>();

  /**
   * Whether {@code IDOperators} has the range operators. It gets them if a key is a date or a
   * decimal: another input type for those keys would break the operations that name this one.
   */
  private boolean idsHaveRanges;

  /** The element types of the schema's nullable list columns, by their GraphQL names. */
  private List<String> nullableListElements = List.of();

  OperatorInputGenerator(
      ProblemReport report,
      SchemaOptions options,
      SchemaContents contents,
      SdlTypeRegistry registry,
      SourceLocation rootLocation,
      LeafTypeGenerator leafTypeGenerator) {
    this.report = report;
    this.options = options;
    this.contents = contents;
    this.registry = registry;
    this.rootLocation = rootLocation;
    this.leafTypeGenerator = leafTypeGenerator;
  }

  /** The user's operators, by name. */
  Map<String, ClassModel.OperatorModel> custom() {
    return custom;
  }

  /** Collects the custom operators, and checks the names in {@code @AllowedOperators}. */
  void gather() {
    List<ColumnModel> columns =
        TypeModel.objects(
                contents.included().stream().flatMap(each -> each.type().stream()).toList())
            .flatMap(type -> type.storage().stream())
            .flatMap(table -> table.columns().stream())
            .toList();
    nullableListElements =
        columns.stream()
            .filter(
                column -> column.array() && column.type().nullable() && column.record().isEmpty())
            .map(column -> column.leaf().graphQL())
            .distinct()
            .toList();
    idsHaveRanges =
        columns.stream()
            .map(ColumnModel::leaf)
            .anyMatch(
                leaf ->
                    leaf instanceof LeafType.IdLeaf
                        && leaf.category().ordered()
                        && leaf.category() != ValueCategory.INTEGER);
    contents.included().stream()
        .flatMap(classModel -> classModel.operators().stream())
        .filter(operator -> operator.restriction().allows(contents.root()))
        .forEach(
            operator -> {
              ClassModel.OperatorModel duplicate = custom.putIfAbsent(operator.name(), operator);
              if (duplicate != null
                  || OperatorDefinition.ALL.stream()
                      .anyMatch(each -> each.name().equals(operator.name()))) {
                report.add(
                    operator.call().location(),
                    ProblemMessage.DUPLICATE_FIELD,
                    "The schema",
                    "an operator " + operator.name(),
                    duplicate == null ? "Fresnel" : duplicate.call().location());
              }
            });
    List<String> known =
        Stream.concat(
                OperatorDefinition.ALL.stream().map(OperatorDefinition::name),
                Stream.concat(
                    Stream.of(ContentOperator.values()).map(ContentOperator::graphQL),
                    custom.keySet().stream()))
            .toList();
    options.operators().values().stream()
        .flatMap(List::stream)
        .filter(name -> !known.contains(name))
        .forEach(
            name ->
                report.add(
                    rootLocation,
                    ProblemMessage.UNKNOWN_MEMBER,
                    "@AllowedOperators",
                    "the schema",
                    "operator",
                    name,
                    CompileProblem.suggest(name, known)));
  }

  /** The input type for a column or aggregate; none if no operator applies. */
  Optional<String> of(LeafType leaf, boolean array, boolean nullable, SourceLocation location) {
    if (array) {
      return Optional.of(list(leaf, nullable, location));
    }
    List<String> names = names(leaf, nullable);
    if (names.isEmpty()) {
      return Optional.empty();
    }
    String subject =
        leaf instanceof LeafType.IdLeaf && leaf.category() == ValueCategory.INTEGER
            ? "NumericID"
            : leaf instanceof BuiltinScalar builtin
                    && !names.equals(names(builtin.primary(), nullable))
                ? NamingRules.capitalized(simpleName(builtin))
                : leaf.graphQL();
    String name = (nullable ? "Nullable" : "") + subject + "Operators";
    boolean builtIn = leaf instanceof BuiltinScalar || leaf instanceof LeafType.IdLeaf;
    return Optional.of(
        registry.generate(
            name,
            "filters on " + subject + (builtIn ? "" : ", which the user has declared"),
            location,
            () ->
                SdlType.of(
                    SdlType.Keyword.INPUT,
                    name,
                    "Tests of a `" + subject + "`, all of which must hold.",
                    names.stream().map(operator -> entry(operator, leaf, location)).toList())));
  }

  /** The operators of a scalar or enum, for an input type that has other fields too. */
  List<SdlField> operators(LeafType leaf, boolean nullable, SourceLocation location) {
    return names(leaf, nullable).stream().map(operator -> entry(operator, leaf, location)).toList();
  }

  /**
   * Returns the input type for a count of related rows. It ignores custom and allowed operators.
   */
  String count() {
    List<String> names =
        OperatorDefinition.ALL.stream()
            .filter(
                each ->
                    each.appliesTo() != Applicability.INTEGER
                        && applies(each.appliesTo(), BuiltinScalar.INT, false))
            .map(OperatorDefinition::name)
            .toList();
    boolean usual =
        !options.operators().containsKey(BuiltinScalar.INT.java())
            && custom.values().stream()
                .noneMatch(each -> each.column().equals(BuiltinScalar.INT.java()));
    return usual
        ? of(BuiltinScalar.INT, false, false, rootLocation).orElseThrow()
        : registry.generate(
            "CountOperators",
            "filters on counts",
            rootLocation,
            () ->
                SdlType.of(
                    SdlType.Keyword.INPUT,
                    "CountOperators",
                    "Tests of a number of rows, all of which must hold.",
                    names.stream()
                        .map(each -> entry(each, BuiltinScalar.INT, rootLocation))
                        .toList()));
  }

  /**
   * Nullable list columns share the name {@code NullableListOperators}, which clients' operations
   * may use. If their element types differ, its operands are therefore JSON, and the runtime checks
   * them.
   */
  private String list(LeafType leaf, boolean nullable, SourceLocation location) {
    TypeName java = ParameterizedTypeName.get(ClassName.get(List.class), leaf.java());
    List<String> userDefined =
        custom.values().stream()
            .filter(each -> each.column().equals(java))
            .map(ClassModel.OperatorModel::name)
            .toList();
    boolean shared =
        nullable && userDefined.isEmpty() && nullableListElements.contains(leaf.graphQL());
    boolean mixed = shared && nullableListElements.size() > 1;
    LeafType operand = mixed ? BuiltinScalar.JSON : leaf;
    String elements = mixed ? "any type" : "`" + leaf.graphQL() + "`";
    return registry.generate(
        (nullable ? "Nullable" : "") + (shared ? "" : leaf.graphQL()) + "ListOperators",
        "filters on lists of " + elements + userDefined,
        location,
        () -> {
          List<SdlField> entries = new ArrayList<>();
          contentOperators(mixed ? BuiltinScalar.STRING : leaf, true)
              .forEach(each -> entries.add(contentEntry(each, operand, location)));
          Stream.concat(
                  nullable ? Stream.of("isNull", "isNotNull") : Stream.empty(),
                  userDefined.stream())
              .forEach(name -> entries.add(entry(name, leaf, location)));
          return SdlType.of(
              SdlType.Keyword.INPUT,
              "",
              "Tests of a list of " + elements + ", all of which must hold.",
              entries);
        });
  }

  /** A custom operator hides a built-in one of the same name, since programs had those first. */
  private Stream<ContentOperator> contentOperators(LeafType leaf, boolean array) {
    return ContentOperator.of(leaf, array).stream()
        .filter(each -> !custom.containsKey(each.graphQL()));
  }

  private SdlField contentEntry(ContentOperator operator, LeafType leaf, SourceLocation location) {
    return SdlField.of(
        operator.graphQL(),
        switch (operator) {
          case HAS, CONTAINS -> leafTypeGenerator.use(leaf, location);
          case HAS_ANY, HAS_ALL -> "[" + leafTypeGenerator.use(leaf, location) + "!]";
          case IS_EMPTY -> leafTypeGenerator.flag();
          case HAS_KEY -> "String";
          case AT -> pathOperators(location);
        },
        operator.description());
  }

  private String pathOperators(SourceLocation location) {
    return registry.generate(
        "JSONPathOperators",
        "filters inside JSON",
        location,
        () -> {
          List<SdlField> entries =
              new ArrayList<>(
                  List.of(
                      SdlField.of(
                          "path",
                          "[String!]!",
                          "The keys, or positions in arrays from 0, that lead to the value.")));
          OperatorDefinition.ALL.stream()
              .filter(each -> each.appliesTo() != Applicability.INTEGER)
              .forEach(each -> entries.add(builtInEntry(each, BuiltinScalar.JSON, location)));
          return SdlType.of(
              SdlType.Keyword.INPUT,
              "",
              "Tests of a value inside JSON, all of which must hold. A value is compared only with an operand of its own JSON type.",
              entries);
        });
  }

  private boolean applies(Applicability applicability, LeafType leaf, boolean nullable) {
    ValueCategory category = leaf.category();
    boolean id = leaf instanceof LeafType.IdLeaf;
    return switch (applicability) {
      case COMPARABLE -> category != ValueCategory.OPAQUE;
      case MANY_VALUED -> category != ValueCategory.OPAQUE && category != ValueCategory.BOOLEAN;
      case ORDERED -> category.ordered() || (id && idsHaveRanges);
      case TEXT -> category == ValueCategory.TEXT && !id;
      case INTEGER -> category == ValueCategory.INTEGER && leaf instanceof BuiltinScalar;
      case NULLABLE -> nullable;
    };
  }

  private static String simpleName(BuiltinScalar type) {
    return type.java() instanceof ClassName name ? "Java" + name.simpleName() : "JSONObject";
  }

  private List<String> names(LeafType leaf, boolean nullable) {
    boolean id = leaf instanceof LeafType.IdLeaf;
    Stream<String> own =
        OperatorDefinition.ALL.stream()
            .filter(each -> applies(each.appliesTo(), leaf, nullable))
            .map(OperatorDefinition::name);
    Stream<String> userDefined =
        custom.values().stream()
            .filter(each -> !id && each.column().equals(leaf.java()))
            .map(ClassModel.OperatorModel::name);
    List<String> only = id ? null : options.operators().get(leaf.java());
    return Stream.of(contentOperators(leaf, false).map(ContentOperator::graphQL), own, userDefined)
        .flatMap(each -> each)
        .filter(name -> only == null || only.contains(name))
        .toList();
  }

  private SdlField entry(String name, LeafType leaf, SourceLocation location) {
    ClassModel.OperatorModel userDefined = custom.get(name);
    if (userDefined != null) {
      return new SdlField(
          name,
          userDefined.docs(),
          List.of(),
          leafTypeGenerator.use(userDefined.operand().type().nullable(true), location),
          "");
    }
    return contentOperators(leaf, false)
        .filter(each -> each.graphQL().equals(name))
        .map(each -> contentEntry(each, leaf, location))
        .findFirst()
        .orElseGet(
            () ->
                builtInEntry(
                    OperatorDefinition.ALL.stream()
                        .filter(each -> each.name().equals(name))
                        .findFirst()
                        .orElseThrow(),
                    leaf,
                    location));
  }

  private SdlField builtInEntry(
      OperatorDefinition operator, LeafType leaf, SourceLocation location) {
    return SdlField.of(
        operator.name(),
        switch (operator.operand()) {
          case VALUE -> leafTypeGenerator.use(leaf, location);
          case LIST -> "[" + leafTypeGenerator.use(leaf, location) + "!]";
          case RANGE -> range(leafTypeGenerator.use(leaf, location), location);
          case TEXT -> "String";
          case FLAG -> leafTypeGenerator.flag();
        },
        operator.description());
  }

  private String range(String type, SourceLocation location) {
    return registry.generate(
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

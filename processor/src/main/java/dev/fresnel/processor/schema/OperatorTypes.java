package dev.fresnel.processor.schema;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.model.Builtin;
import dev.fresnel.processor.model.Leaf;
import dev.fresnel.processor.model.Names;
import dev.fresnel.processor.model.Unit;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.sdl.Definition;
import dev.fresnel.processor.sdl.Entry;
import dev.fresnel.processor.source.Site;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The input types that hold the filter operators of each scalar and enum. */
final class OperatorTypes {
  private enum Operand {
    VALUE,
    LIST,
    RANGE,
    TEXT,
    FLAG
  }

  private record Builtins(
      String name, Operand operand, Predicate<Leaf> applies, String description) {}

  private static final Predicate<Leaf> ANY = leaf -> leaf.nature() != Leaf.Nature.OPAQUE;
  private static final Predicate<Leaf> MANY = ANY.and(leaf -> leaf.nature() != Leaf.Nature.TRUTH);
  private static final Predicate<Leaf> ORDERED =
      ANY.and(
          leaf ->
              leaf instanceof Leaf.Id
                  ? leaf.nature() == Leaf.Nature.WHOLE
                  : leaf.nature().ordered());
  private static final Predicate<Leaf> TEXT =
      ANY.and(leaf -> leaf.nature() == Leaf.Nature.TEXT && !(leaf instanceof Leaf.Id));
  private static final Predicate<Leaf> BITS =
      ANY.and(leaf -> leaf instanceof Builtin && leaf.nature() == Leaf.Nature.WHOLE);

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
  private final Map<String, Unit.Operator> custom = new TreeMap<>();

  OperatorTypes(Draft draft) {
    this.draft = draft;
  }

  /** The user's operators, by name. */
  Map<String, Unit.Operator> custom() {
    return custom;
  }

  /** Takes in the user's operators, and checks the names that the schema chooses among all. */
  void gather() {
    draft.contents.shown().stream()
        .flatMap(unit -> unit.operators().stream())
        .filter(operator -> operator.presence().in(draft.contents.root()))
        .forEach(
            operator -> {
              Unit.Operator twin = custom.putIfAbsent(operator.name(), operator);
              if (twin != null
                  || BUILT_IN.stream().anyMatch(each -> each.name().equals(operator.name()))) {
                draft.report.add(
                    operator.call().site(),
                    Message.DUPLICATE_FIELD,
                    "The schema",
                    "an operator " + operator.name(),
                    twin == null ? "Fresnel" : twin.call().site());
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
                    draft.site,
                    Message.UNKNOWN_MEMBER,
                    "@AllowedOperators",
                    "the schema",
                    "operator",
                    name,
                    Problem.suggest(name, known)));
  }

  /** The input type for a column or aggregate; none if no operator applies. */
  Optional<String> of(Leaf leaf, boolean array, boolean nullable, Site site) {
    List<String> names =
        names(array ? Builtin.BYTES : leaf, nullable).stream()
            .filter(name -> !array || !custom.containsKey(name))
            .toList();
    if (names.isEmpty()) {
      return Optional.empty();
    }
    String subject =
        array
            ? "List"
            : leaf instanceof Leaf.Id && ORDERED.test(leaf)
                ? "NumericID"
                : leaf instanceof Builtin builtin
                        && !names.equals(names(builtin.primary(), nullable))
                    ? Names.capitalized(simpleName(builtin))
                    : leaf.graphQL();
    String name = (nullable ? "Nullable" : "") + subject + "Operators";
    return Optional.of(
        draft.definitions.generate(
            name,
            "filters on " + subject,
            site,
            () ->
                Definition.of(
                    Definition.Kind.INPUT,
                    name,
                    "Tests of a `" + subject + "`, all of which must hold.",
                    names.stream().map(operator -> entry(operator, leaf, site)).toList())));
  }

  /** The input type for the number of related rows, which no choice of the schema's changes. */
  String count() {
    List<String> names =
        BUILT_IN.stream()
            .filter(
                each ->
                    each.operand() != Operand.FLAG
                        && each.applies() != BITS
                        && each.applies().test(Builtin.INT))
            .map(Builtins::name)
            .toList();
    boolean usual =
        !draft.options.operators().containsKey(Builtin.INT.java())
            && custom.values().stream().noneMatch(each -> each.column().equals(Builtin.INT.java()));
    return usual
        ? of(Builtin.INT, false, false, draft.site).orElseThrow()
        : draft.definitions.generate(
            "CountOperators",
            "filters on counts",
            draft.site,
            () ->
                Definition.of(
                    Definition.Kind.INPUT,
                    "CountOperators",
                    "Tests of a number of rows, all of which must hold.",
                    names.stream().map(each -> entry(each, Builtin.INT, draft.site)).toList()));
  }

  private static String simpleName(Builtin type) {
    return type.java() instanceof ClassName name ? "Java" + name.simpleName() : "JSONObject";
  }

  private List<String> names(Leaf leaf, boolean nullable) {
    boolean id = leaf instanceof Leaf.Id;
    Stream<String> own =
        BUILT_IN.stream()
            .filter(
                each -> each.applies().test(leaf) && (nullable || each.operand() != Operand.FLAG))
            .map(Builtins::name);
    Stream<String> users =
        custom.values().stream()
            .filter(each -> !id && each.column().equals(leaf.java()))
            .map(Unit.Operator::name);
    List<String> only = id ? null : draft.options.operators().get(leaf.java());
    return Stream.concat(own, users).filter(name -> only == null || only.contains(name)).toList();
  }

  private Entry entry(String name, Leaf leaf, Site site) {
    Unit.Operator users = custom.get(name);
    if (users != null) {
      return new Entry(
          name,
          users.docs(),
          List.of(),
          draft.leaves.use(users.operand().type().nullable(true), site),
          "");
    }
    Builtins operator =
        BUILT_IN.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
    return Entry.of(
        name,
        switch (operator.operand()) {
          case VALUE -> draft.leaves.use(leaf, site);
          case LIST -> "[" + draft.leaves.use(leaf, site) + "!]";
          case RANGE -> range(draft.leaves.use(leaf, site), site);
          case TEXT -> "String";
          case FLAG -> draft.leaves.flag();
        },
        operator.description());
  }

  private String range(String type, Site site) {
    return draft.definitions.generate(
        type + "Between",
        "ranges of " + type,
        site,
        () ->
            Definition.of(
                Definition.Kind.INPUT,
                type + "Between",
                "A range with both of its ends.",
                List.of(
                    Entry.of("min", type + "!", "The least value."),
                    Entry.of("max", type + "!", "The greatest value."))));
  }
}

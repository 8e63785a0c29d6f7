package dev.fresnel.processor.check.table;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.HasOne;
import dev.fresnel.processor.check.column.ColumnReader;
import dev.fresnel.processor.check.column.RelationDeclarations;
import dev.fresnel.processor.check.type.TypeMapper;
import dev.fresnel.processor.model.BuiltinScalar;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.LeafType;
import dev.fresnel.processor.model.NamingRules;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.InvalidValueMessage;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.report.ProblemReport;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;

/** Checks that the foreign key of one relation fits the components that it points at. */
record JoinKeyChecker(
    ProblemReport report,
    RelationDeclarations relationDeclarations,
    ColumnReader columnReader,
    JavaMember method,
    AnnotationInfo mark) {

  /** The annotation's {@code references}. They are empty if they are the key of all the types. */
  List<String> references(List<JavaClass> pointedAt) {
    List<String> written = writtenReferences();
    return pointedAt.stream()
            .allMatch(
                type -> columnReader.hasKey(type) && names(columnReader.key(type)).equals(written))
        ? List.of()
        : written;
  }

  /** Checks the foreign key of a {@code @BelongsTo}, {@code @HasOne} or {@code @HasMany}. */
  void checkForeignKey(JavaClass holder, List<String> components, JavaClass pointedAt) {
    List<ColumnModel> foreign = components.stream().map(name -> column(holder, name)).toList();
    List<String> references = writtenReferences();
    if (!references.isEmpty()) {
      List<ColumnModel> referenced =
          references.stream()
              .map(
                  name ->
                      columnReader.requireInAllTypes(
                          pointedAt,
                          name,
                          mark + "(references = \"" + name + "\")",
                          method.location()))
              .toList();
      if (references.size() != components.size()) {
        throw new CompileProblem(
            method.location(), ProblemMessage.REFERENCE_COUNT, mark, components, references);
      }
      checkTypes(holder, foreign, pointedAt, referenced, true);
      return;
    }
    columnReader.requireKey(
        pointedAt,
        mark,
        method.location(),
        "name the components that the foreign key points at with references");
    List<ColumnModel> key = requireCount(components, pointedAt);
    // A text is taken for a number or a UUID only if it is named like one. Otherwise it more
    // probably points at another component.
    checkTypes(
        holder,
        foreign,
        pointedAt,
        key,
        IntStream.range(0, key.size())
            .allMatch(
                i ->
                    foreign.get(i).leaf().canJoin(key.get(i).leaf())
                        || isNamedAfter(components.get(i), "id")
                        || isNamedAfter(components.get(i), key.get(i).name())));
    if (key.size() == 1) {
      referenceOfInverse(holder, components, pointedAt)
          .or(() -> namesake(holder, foreign.get(0), pointedAt, key.get(0)))
          .filter(meant -> !meant.equals(key.get(0).name()))
          .ifPresent(
              meant ->
                  report.add(
                      method.location(),
                      ProblemMessage.DOUBTFUL_REFERENCE,
                      holder + "." + components.get(0),
                      pointedAt,
                      key.get(0).name(),
                      meant));
    }
  }

  /** Checks the components {@code <prefix>Type} and {@code <prefix>Id}. */
  void checkMorphKey(JavaClass holder, String prefix, JavaClass pointedAt) {
    ColumnModel type = column(holder, prefix + "Type");
    if (type.array() || type.leaf() != BuiltinScalar.STRING) {
      throw new CompileProblem(
          method.location(),
          ProblemMessage.WRONG_TYPE,
          holder + "." + type.name(),
          "String",
          type.declared());
    }
    List<ColumnModel> id = List.of(column(holder, prefix + "Id"));
    checkTypes(holder, id, pointedAt, requireCount(names(id), pointedAt), true);
  }

  /** Returns the key of a type, and throws unless there is one name for each of its components. */
  List<ColumnModel> requireCount(List<String> names, JavaClass pointedAt) {
    columnReader.requireKey(pointedAt, mark, method.location(), "");
    List<ColumnModel> key = columnReader.key(pointedAt);
    if (names.size() != key.size()) {
      throw new CompileProblem(
          method.location(), ProblemMessage.KEY_COUNT, mark, names, pointedAt, names(key));
    }
    return key;
  }

  /**
   * Returns the {@code none} values of a {@code @BelongsTo}, which the component must be able to
   * hold.
   */
  List<String> noneValues(ColumnModel component) {
    List<String> values = mark.list("none", String.class);
    for (String value : values) {
      if (!canHold(component.leaf(), value)) {
        throw new CompileProblem(
            method.location(),
            InvalidValueMessage.NONE_NOT_A_VALUE,
            value,
            component.name(),
            component.declared());
      }
    }
    return values;
  }

  ColumnModel column(JavaClass type, String name) {
    String written =
        mark
            + (mark.values().get("value") instanceof List<?> names && names.contains(name)
                ? "(\"" + name + "\")"
                : "");
    return columnReader.requireInAllTypes(type, name, written, method.location());
  }

  private List<String> writtenReferences() {
    return mark.list("references", String.class);
  }

  private void checkTypes(
      JavaClass holder,
      List<ColumnModel> foreign,
      JavaClass pointedAt,
      List<ColumnModel> key,
      boolean allowsText) {
    for (int i = 0; i < key.size(); i++) {
      ColumnModel from = foreign.get(i);
      ColumnModel to = key.get(i);
      boolean comparable = from.comparable() && to.comparable();
      boolean asText = comparable && from.leaf().canJoinAsText(to.leaf());
      if (!(comparable && from.leaf().canJoin(to.leaf())) && !(asText && allowsText)) {
        throw new CompileProblem(
            method.location(),
            asText ? ProblemMessage.KEY_AS_TEXT : ProblemMessage.KEY_TYPE,
            holder + "." + from.name(),
            from.declared(),
            pointedAt + "." + to.name(),
            to.declared());
      }
    }
  }

  /** The component that a relation in the other direction says the same foreign key points at. */
  private Optional<String> referenceOfInverse(
      JavaClass holder, List<String> components, JavaClass pointedAt) {
    boolean fromHolder = mark.is(BelongsTo.class);
    JavaClass back = fromHolder ? holder : pointedAt;
    for (JavaMember other : relationDeclarations.methods(fromHolder ? pointedAt : holder)) {
      JavaType type = other.type().unwrapped();
      Optional<AnnotationInfo> inverse =
          fromHolder
              ? other
                  .findAnnotation(HasMany.class)
                  .or(() -> other.findAnnotation(HasOne.class))
                  .filter(each -> each.strings().equals(components))
              : other
                  .findAnnotation(BelongsTo.class)
                  .filter(each -> RelationDeclarations.foreignKey(each, other).equals(components));
      List<String> references =
          inverse.map(each -> each.list("references", String.class)).orElse(List.of());
      if (references.size() == 1
          && (TypeMapper.isList(type) ? type.argument() : type)
              .raw()
              .equals(Optional.of(back.name()))) {
        return Optional.of(references.get(0));
      }
    }
    return Optional.empty();
  }

  /** The component, other than the key, that a foreign key is named after: code, for depotCode. */
  private Optional<String> namesake(
      JavaClass holder, ColumnModel foreign, JavaClass pointedAt, ColumnModel key) {
    // A name such as depotId fits a key called id, unless the depot has a depotId as well.
    boolean fitsKey = isNamedAfter(foreign.name(), key.name());
    String typeName = NamingRules.lowerCamel(pointedAt.name().simpleName());
    return columnReader.names(pointedAt).stream()
        .filter(name -> isNamedAfter(foreign.name(), name))
        .filter(
            name -> !fitsKey || (name.startsWith(typeName) && name.length() > key.name().length()))
        .filter(name -> !(holder.name().equals(pointedAt.name()) && name.equals(foreign.name())))
        .filter(name -> !relationDeclarations.foreignKeys(pointedAt).contains(name))
        .filter(
            name ->
                columnReader
                    .find(pointedAt, name)
                    .filter(each -> each.comparable() && each.leaf().canJoin(foreign.leaf()))
                    .isPresent())
        .max(Comparator.comparingInt(String::length));
  }

  private static boolean isNamedAfter(String name, String other) {
    return name.equals(other) || name.endsWith(NamingRules.capitalized(other));
  }

  private static List<String> names(List<ColumnModel> columns) {
    return columns.stream().map(ColumnModel::name).toList();
  }

  private static boolean canHold(LeafType leaf, String value) {
    if (leaf.base() instanceof LeafType.EnumLeaf type) {
      return type.constants().stream().anyMatch(each -> each.stored().toString().equals(value));
    }
    LeafType base = leaf.base();
    try {
      if (base == BuiltinScalar.UUID) {
        return UUID.fromString(value).toString().equalsIgnoreCase(value);
      }
      if (base == BuiltinScalar.DATE) {
        return value.matches("[0-9-]{10}") && LocalDate.parse(value).getYear() > 0;
      }
    } catch (IllegalArgumentException | DateTimeException e) {
      return false;
    }
    if (!base.category().numeric()) {
      return base == BuiltinScalar.STRING;
    }
    int bits =
        base == BuiltinScalar.SHORT
            ? Short.SIZE
            : base == BuiltinScalar.INT ? Integer.SIZE : Long.SIZE;
    return value.matches("-?[0-9]+") && new BigInteger(value).bitLength() < bits;
  }
}

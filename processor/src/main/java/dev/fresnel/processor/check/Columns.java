package dev.fresnel.processor.check;

import com.palantir.javapoet.TypeName;
import dev.fresnel.annotation.Column;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Owner;
import dev.fresnel.annotation.Scalar;
import dev.fresnel.annotation.SoftDelete;
import dev.fresnel.processor.model.Builtin;
import dev.fresnel.processor.model.Leaf;
import dev.fresnel.processor.model.Names;
import dev.fresnel.processor.model.Ref;
import dev.fresnel.processor.model.StoredColumn;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.Mark;
import dev.fresnel.processor.source.Site;
import dev.fresnel.processor.source.Trait;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the components of a table type as columns. */
final class Columns {
  private final Workspace workspace;
  private final Memo<List<Object>, StoredColumn> columns = new Memo<>();

  Columns(Workspace workspace) {
    this.workspace = workspace;
  }

  /** The columns that are sound; the others are reported. */
  List<StoredColumn> all(JavaClass type) {
    Map<String, JavaMember> stored = new HashMap<>();
    return workspace.report.each(
        workspace.members.components(type),
        component -> {
          StoredColumn column = of(type, component);
          JavaMember twin = stored.putIfAbsent(column.column(), component);
          if (twin != null) {
            throw new Problem(
                component.site(),
                Message.DUPLICATE_STORED,
                twin.name(),
                component.name(),
                column.column(),
                "@Column");
          }
          return column;
        });
  }

  Optional<StoredColumn> find(JavaClass type, String name) {
    return workspace.members.component(type, name).map(component -> of(type, component));
  }

  List<String> names(JavaClass type) {
    return workspace.members.components(type).stream().map(JavaMember::name).toList();
  }

  /** A component that each table of some rows has, with one type. */
  StoredColumn shared(JavaClass rows, String name, Object user, Site site) {
    List<StoredColumn> found =
        workspace.hierarchy.concrete(rows).stream()
            .map(
                table ->
                    find(table, name)
                        .orElseThrow(
                            () ->
                                new Problem(
                                    site,
                                    Message.UNKNOWN_KEY,
                                    user,
                                    table,
                                    name,
                                    Problem.suggest(name, names(table)))))
            .toList();
    if (found.stream().map(StoredColumn::valueType).distinct().count() > 1) {
      throw new Problem(
          site,
          Message.INVALID_VALUE,
          user,
          "the types of " + rows + " must give " + name + " one Java type");
    }
    return found.stream()
        .filter(column -> column.type().nullable())
        .findFirst()
        .orElse(found.get(0));
  }

  List<StoredColumn> key(JavaClass type) {
    List<StoredColumn> key =
        workspace.members.components(type).stream()
            .filter(each -> each.has(Id.class))
            .map(component -> of(type, component))
            .toList();
    if (key.isEmpty()) {
      throw new Problem(type.site(), Message.MISSING_KEY, type);
    }
    return key;
  }

  static void refuseRelation(JavaMember component) {
    Stream.concat(Members.RELATIONS.stream(), Members.AGGREGATES.stream())
        .flatMap(each -> component.peek(each).stream())
        .findFirst()
        .ifPresent(
            mark -> {
              throw new Problem(
                  component.site(),
                  Message.RELATION_ON_COMPONENT,
                  mark,
                  component.type(),
                  component.name());
            });
  }

  StoredColumn of(JavaClass type, JavaMember component) {
    return columns.get(List.of(type.name(), component.name()), () -> read(type, component));
  }

  private StoredColumn read(JavaClass type, JavaMember component) {
    refuseRelation(component);
    Site site = component.site();
    JavaType value = component.type().unwrapped();
    JavaType element = value.wraps("java.util.List") ? value.argument() : value;
    if (TypeMapper.isList(element)
        || (element.form() == JavaType.Form.DECLARED
            && !element.raw().orElseThrow().packageName().startsWith("java.")
            && workspace.leaves.find(element, component.peek(Scalar.class), site).isEmpty())) {
      throw new Problem(site, Message.UNSUPPORTED_COLUMN, component.type());
    }
    Ref mapped =
        workspace.types.map(
            component.type(), component, TypeMapper.Position.OUTPUT, type.name().packageName());
    boolean key = component.has(Id.class);
    if (key && (mapped.nullable() || mapped instanceof Ref.ListOf)) {
      throw mapped.nullable()
          ? new Problem(site, Message.MUST_NOT_BE_NULLABLE, "A key")
          : new Problem(site, Message.WRONG_TYPE, "A key", "a single value", component.type());
    }
    String column =
        component.take(Column.class).map(Mark::string).orElse(Names.snake(component.name()));
    if (column.isBlank()) {
      throw new Problem(site, Message.INVALID_VALUE, "@Column", "the name is blank");
    }
    StoredColumn read =
        new StoredColumn(
            component.name(),
            component.accessor(),
            column,
            workspace.relations.foreignKeys(type).contains(component.name())
                ? mapped.withLeaf(Leaf::asId)
                : mapped,
            component.type(),
            key,
            component.takes(SoftDelete.class),
            component.take(Owner.class).map(mark -> mark.list("except", String.class)),
            workspace.access.exposure(type, component));
    checkRoles(read);
    return read;
  }

  /** Checks that a column has a type that fits its {@code @SoftDelete} or {@code @Owner}. */
  private static void checkRoles(StoredColumn column) {
    Site site = column.exposure().site();
    if (column.softDelete() && !(column.type().nullable() && isTimestamp(column))) {
      throw new Problem(
          site,
          Message.WRONG_TYPE,
          "A @SoftDelete component",
          "a @Nullable Instant, OffsetDateTime or LocalDateTime",
          column.declared());
    }
    if (column.owner().isPresent()
        && (column.array()
            || !(column.leaf().nature() == Leaf.Nature.WHOLE
                || Set.of(Builtin.STRING, Builtin.UUID, Builtin.BIG_INTEGER)
                    .contains(column.leaf().base())))) {
      throw new Problem(
          site,
          Message.WRONG_TYPE,
          "An @Owner component",
          "text, a whole number or a UUID",
          column.declared());
    }
  }

  /** Throws unless one of the tables of some rows marks its rows as deleted. */
  void requireSoftDelete(JavaClass rows, Object user, Site site) {
    if (workspace.hierarchy.concrete(rows).stream()
        .flatMap(table -> workspace.members.components(table).stream())
        .noneMatch(component -> component.has(SoftDelete.class))) {
      throw new Problem(site, Message.INVALID_VALUE, user, rows + " has no @SoftDelete component");
    }
  }

  static boolean isTimestamp(StoredColumn column) {
    return !column.array()
        && Set.of(Builtin.INSTANT, Builtin.OFFSET_DATE_TIME, Builtin.DATE_TIME)
            .contains(column.leaf());
  }

  /** The components in the order in which a constructor takes them all. */
  List<String> constructor(JavaClass type) {
    List<JavaMember> components = workspace.members.components(type);
    if (type.is(JavaClass.Form.RECORD)) {
      return names(type);
    }
    Map<String, TypeName> types = new HashMap<>();
    components.forEach(
        component -> types.put(component.name(), component.type().unwrapped().boxed()));
    return type.constructors().stream()
        .filter(
            each ->
                !each.is(Trait.PRIVATE)
                    && !each.is(Trait.THROWS)
                    && each.parameters().size() == components.size()
                    && (type.is(Trait.STATIC) || type.name().enclosingClassName() == null))
        .filter(
            each ->
                each.parameters().stream()
                    .allMatch(
                        parameter -> parameter.type().boxed().equals(types.get(parameter.name()))))
        .findFirst()
        .map(found -> found.parameters().stream().map(JavaMember::name).toList())
        .orElseThrow(
            () ->
                new Problem(
                    type.site(),
                    Message.MISSING_CONSTRUCTOR,
                    type,
                    "each of its columns by name: " + String.join(", ", names(type))));
  }
}

package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.fresnel.annotation.Average;
import dev.fresnel.annotation.Count;
import dev.fresnel.annotation.Maximum;
import dev.fresnel.annotation.Minimum;
import dev.fresnel.processor.model.Aggregate;
import dev.fresnel.processor.model.Builtin;
import dev.fresnel.processor.model.Leaf;
import dev.fresnel.processor.model.Names;
import dev.fresnel.processor.model.Ref;
import dev.fresnel.processor.model.Relation;
import dev.fresnel.processor.model.StoredColumn;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.Mark;
import dev.fresnel.processor.source.Site;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads counts, sums and the like. */
final class Aggregates {

  /** What an aggregate method sums up; over a relation, unless it is a root field. */
  record Reading(
      Aggregate.Summary summary, Optional<Relation> relation, JavaClass rows, Ref.Value type) {}

  private final Workspace workspace;
  private final Memo<List<Object>, Aggregate> aggregates = new Memo<>();

  Aggregates(Workspace workspace) {
    this.workspace = workspace;
  }

  /** The aggregates without parameters, which are values of their parent. */
  List<JavaMember> methods(JavaClass type) {
    return workspace.members.declared(type).stream()
        .filter(each -> Members.hasAny(each, Members.AGGREGATES) && each.parameters().isEmpty())
        .toList();
  }

  Optional<Aggregate> find(JavaClass type, String name) {
    return Members.named(methods(type), name).map(method -> of(type, method));
  }

  Aggregate of(JavaClass type, JavaMember method) {
    return aggregates.get(
        List.of(type.name(), method.name()),
        () -> {
          Reading reading = read(Optional.of(type), method, type.name().packageName());
          if (workspace.columns.names(type).contains(method.name())) {
            throw new Problem(method.site(), Message.DUPLICATE_MEMBER, type, method.name());
          }
          return new Aggregate(
              method.name(),
              reading.summary(),
              reading.relation().orElseThrow().name(),
              reading.type(),
              workspace.listings.fixedScopes(method, reading.rows(), type.name().packageName()),
              workspace.access.exposure(type, method));
        });
  }

  Reading read(Optional<JavaClass> owner, JavaMember method, String from) {
    Site site = method.site();
    Mark mark =
        Members.takeOne(
                method,
                Stream.concat(Members.AGGREGATES.stream(), Members.RELATIONS.stream()).toList())
            .orElseThrow();
    boolean count = mark.is(Count.class);
    List<String> parts =
        mark.string().isEmpty() ? List.of() : List.of(mark.string().split("\\.", -1));
    if (parts.size() != (owner.isPresent() ? 1 : 0) + (count ? 0 : 1)
        || mark.className("of").isPresent() == owner.isPresent()) {
      String form =
          owner.isPresent()
              ? (count
                  ? "(\"tracks\"), naming a relation"
                  : "(\"tracks.milliseconds\"), naming a relation and its component")
              : count
                  ? "(of = Track.class) on a root field"
                  : "(value = \"milliseconds\", of = Track.class) on a root field";
      throw new Problem(site, Message.INVALID_VALUE, mark, "write " + mark + form);
    }
    owner.ifPresent(type -> workspace.hierarchy.requireStored(type, mark, site));
    Optional<Relation> relation =
        owner.map(type -> workspace.relations.require(type, parts.get(0), mark, site));
    if (relation.isPresent() && !relation.get().many()) {
      throw new Problem(
          site,
          Message.INVALID_PATH,
          mark,
          parts.get(0) + " has one row, not a list; read it with @With");
    }
    relation.ifPresent(
        each -> workspace.fields.requireNoLeak(each.exposure(), method, each.name()));
    JavaClass rows =
        workspace.get(relation.map(Relation::target).or(() -> mark.className("of")).orElseThrow());
    workspace.hierarchy.requireStored(rows, mark, site);
    Optional<StoredColumn> column =
        count
            ? Optional.empty()
            : Optional.of(workspace.columns.shared(rows, parts.get(parts.size() - 1), mark, site));
    column.ifPresent(each -> workspace.fields.requireNoLeak(rows, method, each.name()));
    if (!(workspace.types.map(method.type(), method, TypeMapper.Position.OUTPUT, from)
        instanceof Ref.Value type)) {
      throw new Problem(
          site, Message.WRONG_TYPE, "The result of " + mark, "a scalar", method.type());
    }
    check(mark, column, type, method);
    return new Reading(
        new Aggregate.Summary(
            Names.lowerCamel(mark.type().simpleName()), column.map(StoredColumn::name).orElse("")),
        relation,
        rows,
        type);
  }

  private static void check(
      Mark mark, Optional<StoredColumn> column, Ref.Value result, JavaMember method) {
    boolean extreme = mark.is(Minimum.class) || mark.is(Maximum.class);
    Leaf summed = column.map(StoredColumn::leaf).orElse(Builtin.INT);
    if (column.filter(StoredColumn::array).isPresent()
        || !(extreme
            ? summed.nature().ordered() || summed.nature() == Leaf.Nature.TEXT
            : summed.nature().numeric())) {
      throw new Problem(
          method.site(),
          Message.WRONG_TYPE,
          "The component of " + mark,
          extreme ? "a number, a time or text" : "a number",
          column.orElseThrow().declared());
    }
    List<Builtin> whole = List.of(Builtin.INT, Builtin.LONG, Builtin.BIG_INTEGER, Builtin.DECIMAL);
    List<TypeName> allowed =
        (extreme
                ? Stream.of(summed)
                : mark.is(Count.class)
                    ? Stream.of(Builtin.INT, Builtin.LONG)
                    : mark.is(Average.class)
                        ? Stream.of(Builtin.DOUBLE)
                        : summed.nature() == Leaf.Nature.WHOLE
                            ? whole.stream()
                            : summed.base() == Builtin.FLOAT || summed.base() == Builtin.DOUBLE
                                ? Stream.of(Builtin.DOUBLE)
                                : Stream.of(summed.base(), summed))
            .map(Leaf::java)
            .distinct()
            .toList();
    if (!allowed.contains(result.leaf().java())) {
      throw new Problem(
          method.site(),
          Message.WRONG_TYPE,
          "The result of " + mark,
          allowed.stream()
              .map(each -> each instanceof ClassName name ? name.simpleName() : each.toString())
              .collect(Collectors.joining(" or ")),
          method.type());
    }
    if ((extreme || mark.is(Average.class)) && !result.nullable()) {
      throw new Problem(
          method.site(), Message.MUST_BE_NULLABLE, method.name() + "()", "there may be no rows");
    }
  }
}

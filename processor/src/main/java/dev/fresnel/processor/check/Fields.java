package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.Batch;
import dev.fresnel.annotation.Cost;
import dev.fresnel.annotation.First;
import dev.fresnel.annotation.Hidden;
import dev.fresnel.annotation.Link;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Parent;
import dev.fresnel.annotation.Policy;
import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.FieldModel;
import dev.fresnel.processor.model.FieldOwner;
import dev.fresnel.processor.model.GuardModel;
import dev.fresnel.processor.model.MethodCall;
import dev.fresnel.processor.model.RelationModel;
import dev.fresnel.processor.model.ResolverModel;
import dev.fresnel.processor.model.RowQueryModel;
import dev.fresnel.processor.model.TableMemberModel;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.Declaration;
import dev.fresnel.processor.source.DeclarationFlag;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.SourceLocation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads fields: where each gets its value, and then what stands around it. */
final class Fields {

  /**
   * Where a field is read.
   *
   * @param parent the object type that has it; none at a root
   * @param holders the types whose policies and middleware it gets, outermost first
   * @param from the package of the class that is generated for it
   */
  record Place(FieldOwner home, Optional<JavaClass> parent, List<JavaClass> holders, String from) {}

  /** A field before its guards, policies and middleware. */
  record Core(TypeRef type, ResolverModel resolution, List<ArgumentModel> arguments) {}

  private final Workspace workspace;

  Fields(Workspace workspace) {
    this.workspace = workspace;
  }

  /**
   * A policy decides row by row, which a field that sums up or filters the rows would get around.
   */
  void requireNoLeak(TableMemberModel.Visibility used, JavaMember user, String name) {
    ClassName holder = user.location().type();
    boolean hasPolicy =
        user.has(Policy.class)
            || Stream.of(holder, holder.enclosingClassName())
                .filter(Objects::nonNull)
                .anyMatch(each -> workspace.get(each).has(Policy.class));
    if (used.hasPolicy() && !hasPolicy && !user.has(Hidden.class)) {
      throw new CompileProblem(user.location(), ProblemMessage.UNPROTECTED, user.name(), name);
    }
  }

  /** The same for a component, which any one of an interface's types may protect. */
  void requireNoLeak(JavaClass rows, JavaMember user, String component) {
    for (JavaClass table : workspace.hierarchy.concrete(rows)) {
      workspace
          .columns
          .find(table, component)
          .ifPresent(column -> requireNoLeak(column.visibility(), user, component));
    }
  }

  FieldModel component(Place place, JavaMember component) {
    JavaClass type = place.parent().orElseThrow();
    if (workspace.hierarchy.isStored(type)) {
      ColumnModel column = workspace.columns.of(type, component);
      return finish(
          place,
          component,
          new Core(column.type(), new ResolverModel.ColumnRead(column), List.of()));
    }
    Columns.refuseRelation(component);
    // Without a table there is no filter or sort, so opting out of them is no mistake.
    Access.filterSortOptions(component);
    TypeRef mapped =
        workspace.types.map(component.type(), component, TypeMapper.Position.OUTPUT, place.from());
    ResolverModel resolution =
        !component.is(DeclarationFlag.THROWS)
            ? new ResolverModel.AccessorCall(component.accessor())
            : new ResolverModel.ResolverMethod(
                new MethodCall(
                    MethodCall.Receiver.PARENT,
                    type.name(),
                    component.accessor(),
                    List.of(),
                    false,
                    component.location()));
    return finish(place, component, new Core(mapped, resolution, List.of()));
  }

  /** A method of a nested interface. */
  FieldModel declared(Place place, JavaMember method) {
    JavaClass owner = place.parent().orElseThrow();
    if (Members.hasAny(method, Members.AGGREGATES)) {
      return finish(place, method, summed(place, method));
    }
    if (method.consumeIfPresent(Link.class)) {
      return finish(place, method, link(owner, method));
    }
    if (!Members.hasAny(method, Members.RELATIONS)) {
      throw new CompileProblem(method.location(), ProblemMessage.NO_RELATION, method.name() + "()");
    }
    RelationModel relation = workspace.relations.of(owner, method);
    RowQueryModel.ResultForm form =
        relation.many()
            ? Listings.listForm(method)
            : relation.picksFirstRow() ? RowQueryModel.Unpaged.FIRST : RowQueryModel.Unpaged.ONE;
    Listings.Read read =
        workspace.listings.generated(
            method,
            related(relation.name(), relation),
            workspace.get(relation.target()),
            form,
            place.from(),
            false);
    return finish(
        place,
        method,
        new Core(
            workspace.listings.rowsType(method, "A relation", TypeMapper.Position.OUTPUT),
            read.listing(),
            read.arguments()));
  }

  private static RowQueryModel.RowOrigin related(String member, RelationModel relation) {
    return new RowQueryModel.RelatedRows(member, relation.sharedJoinKey());
  }

  private Core link(JavaClass owner, JavaMember method) {
    workspace.hierarchy.requireStored(owner, "@Link", method.location());
    TypeRef type = workspace.listings.rowsType(method, "@Link", TypeMapper.Position.OUTPUT);
    if (!(type instanceof TypeRef.DeclaredRef row)
        || Hierarchy.isAbstract(workspace.get(row.type()))
        || !method.parameters().isEmpty()) {
      throw new CompileProblem(
          method.location(),
          ProblemMessage.INVALID_METHOD,
          "@Link",
          method.name(),
          "return the link table's record, and take no parameters");
    }
    if (!type.nullable()) {
      throw new CompileProblem(
          method.location(),
          ProblemMessage.MUST_BE_NULLABLE,
          method.name() + "()",
          "a row can be reached without the link");
    }
    return new Core(type, new ResolverModel.LinkRowRead(row.type()), List.of());
  }

  private Core summed(Place place, JavaMember method) {
    Aggregates.Reading reading = workspace.aggregates.read(place.parent(), method, place.from());
    boolean member = place.parent().isPresent() && method.parameters().isEmpty();
    RowQueryModel.RowOrigin origin =
        reading
            .relation()
            .<RowQueryModel.RowOrigin>map(
                relation -> related(member ? method.name() : relation.name(), relation))
            .orElse(new RowQueryModel.AllRows());
    Listings.Read read =
        workspace.listings.generated(
            method,
            origin,
            reading.rows(),
            new RowQueryModel.Aggregated(reading.summary(), reading.type().leaf()),
            place.from(),
            !member);
    return new Core(reading.type(), read.listing(), read.arguments());
  }

  /** An abstract {@code @Query} method. */
  FieldModel generated(Place place, JavaMember method) {
    if (Members.hasAny(method, Members.AGGREGATES)) {
      return finish(place, method, summed(place, method));
    }
    TypeRef type =
        workspace.listings.rowsType(
            method, "An abstract @Query method", TypeMapper.Position.OUTPUT);
    RowQueryModel.ResultForm form =
        type instanceof TypeRef.ListRef
            ? Listings.listForm(method)
            : method.consumeIfPresent(First.class)
                ? RowQueryModel.Unpaged.FIRST
                : RowQueryModel.Unpaged.ONLY;
    Listings.Read read =
        workspace.listings.generated(
            method,
            new RowQueryModel.AllRows(),
            workspace.get(type.findClass().orElseThrow()),
            form,
            place.from(),
            true);
    return finish(place, method, new Core(type, read.listing(), read.arguments()));
  }

  /** A method with a body. */
  FieldModel written(Place place, Calls.Handler handler) {
    return finish(place, handler.method(), call(place, handler, result(handler.method())));
  }

  Core call(Place place, Calls.Handler handler, JavaType result) {
    JavaMember method = handler.method();
    List<ArgumentModel> arguments = new ArrayList<>();
    MethodCall call =
        new Parameters(workspace, place.from(), method.location())
            .ofField(place.parent())
            .arguments(
                parameter -> {
                  ArgumentModel argument = workspace.arguments.read(parameter, place.from());
                  arguments.add(argument);
                  return argument;
                })
            .invocation(handler);
    boolean select =
        result.wraps("dev.fresnel.runtime.query.Select", "dev.fresnel.runtime.query.Rows");
    TypeRef type =
        workspace.types.map(
            select ? result.argument() : result, method, TypeMapper.Position.OUTPUT, place.from());
    type = select ? new TypeRef.ListRef(type, result.nullable()) : type;
    Optional<JavaClass> rows =
        type instanceof TypeRef.ListRef list
                && list.element() instanceof TypeRef.DeclaredRef element
                && !element.nullable()
            ? Optional.of(workspace.get(element.type()))
            : Optional.empty();
    if (select) {
      JavaClass stored =
          rows.orElseThrow(
              () ->
                  new CompileProblem(
                      method.location(),
                      ProblemMessage.WRONG_TYPE,
                      "What a Select holds",
                      "a table type",
                      result.argument()));
      workspace.hierarchy.requireStored(stored, "A Select", method.location());
      return new Core(
          type,
          workspace.listings.listing(
              method,
              new RowQueryModel.SelectMethod(call),
              stored,
              List.of(),
              Listings.listForm(method)),
          arguments);
    }
    if (rows.isPresent() && method.has(Paginate.class)) {
      return new Core(
          type,
          workspace.listings.listing(
              method,
              new RowQueryModel.ListMethod(call, Hierarchy.name(rows.get())),
              rows.get(),
              List.of(),
              Listings.listForm(method)),
          arguments);
    }
    return new Core(type, new ResolverModel.ResolverMethod(call), arguments);
  }

  /** What a method gives for one parent, out of any future, batch and {@code Optional}. */
  static JavaType result(JavaMember method) {
    JavaType type = awaited(method.type());
    if (method.has(Batch.class) && type.category() != JavaType.Category.MISSING) {
      Optional<ClassName> parents =
          method.parameters().stream()
              .filter(each -> each.has(Parent.class) && !each.type().arguments().isEmpty())
              .findFirst()
              .flatMap(each -> each.type().argument().raw());
      boolean map =
          type.wraps("java.util.Map")
              && parents.isPresent()
              && type.argument().raw().equals(parents);
      if (!map && !type.wraps("java.util.List")) {
        throw new CompileProblem(
            method.location(),
            ProblemMessage.WRONG_TYPE,
            "The result of a @Batch method",
            "a List in the parents' order, or a Map by @Parent",
            type);
      }
      type = awaited(type.arguments().get(map ? 1 : 0));
    }
    return type.unwrapped();
  }

  private static JavaType awaited(JavaType type) {
    return type.wraps(
            "java.util.concurrent.CompletableFuture", "java.util.concurrent.CompletionStage")
        ? type.argument()
        : type;
  }

  FieldModel finish(Place place, JavaMember member, Core core) {
    return finish(place, member, Hierarchy.name(member, member.name()), core);
  }

  FieldModel finish(Place place, Declaration member, String name, Core core) {
    SourceLocation location = member.location();
    List<ArgumentModel> arguments = new ArrayList<>(core.arguments());
    List<FieldModel.ResolverWrapper> layers =
        new Layers(workspace, place, member, core, arguments).read();
    List<GuardModel> own = Access.guards(member);
    Optional<JavaClass> returned = core.type().findClass().map(workspace::get);
    // Known here, a type's guard spares the work. The runtime asks again for each object.
    List<GuardModel> guards =
        Stream.concat(
                own.stream(),
                returned.stream().flatMap(type -> workspace.access.typeGuards(type).stream()))
            .distinct()
            .toList();
    Optional<Integer> cost =
        member.consume(Cost.class).map(annotation -> annotation.number("value"));
    if (cost.filter(value -> value < 0).isPresent()) {
      throw new CompileProblem(
          location, ProblemMessage.INVALID_VALUE, "@Cost", "it cannot be negative");
    }
    FieldChecks checks = new FieldChecks(workspace);
    checks.nullness(place, member, name, core.type(), own);
    checks.arguments(name, core, arguments, layers, member);
    String declaredIn =
        place.parent().stream()
            .flatMap(type -> workspace.hierarchy.families(type).stream())
            .filter(
                abstractType ->
                    abstractType.name().equals(location.type())
                        || abstractType.name().equals(location.type().enclosingClassName()))
            .map(Hierarchy::name)
            .findFirst()
            .orElse(place.home().name());
    return new FieldModel(
        place.home(),
        name,
        declaredIn,
        member.docs(),
        arguments,
        core.type(),
        core.resolution(),
        guards,
        layers,
        cost,
        workspace.access.restriction(member),
        Federating.directives(member),
        location);
  }
}

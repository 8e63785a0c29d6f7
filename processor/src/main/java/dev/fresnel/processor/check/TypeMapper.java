package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Input;
import dev.fresnel.annotation.Scalar;
import dev.fresnel.processor.model.Builtin;
import dev.fresnel.processor.model.Leaf;
import dev.fresnel.processor.model.Ref;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.Mark;
import dev.fresnel.processor.source.Site;
import dev.fresnel.processor.source.Unresolved;
import java.util.Map;
import java.util.Optional;

/** Finds the GraphQL type of a Java type. */
final class TypeMapper {
  private static final Map<String, String> INSTEAD =
      Map.ofEntries(
          Map.entry("java.lang.Byte", "short or int"),
          Map.entry("java.lang.Character", "String"),
          Map.entry("java.lang.Object", "Json"),
          Map.entry("java.util.Date", "Instant"),
          Map.entry("java.sql.Timestamp", "Instant or LocalDateTime"),
          Map.entry("java.sql.Date", "LocalDate"),
          Map.entry("java.time.ZonedDateTime", "OffsetDateTime"),
          Map.entry("java.util.Map", "Map<String, Object>, Json or a record"),
          Map.entry("java.util.stream.Stream", "a List"),
          Map.entry("java.util.List", "List<T>, with its element type"));

  /** Where a type stands. */
  enum Position {
    OUTPUT,
    INPUT,
    STORED
  }

  private final Workspace workspace;

  TypeMapper(Workspace workspace) {
    this.workspace = workspace;
  }

  static boolean isList(JavaType type) {
    return type.wraps(
        "java.util.List", "java.util.Set", "java.util.Collection", "java.lang.Iterable");
  }

  static void refuseNullablePrimitive(JavaMember member) {
    JavaType type = member.type();
    if (type.form() == JavaType.Form.PRIMITIVE && type.nullable()) {
      throw new Problem(member.site(), Message.NULLABLE_PRIMITIVE, type, type.orNull());
    }
  }

  static ClassName classOf(JavaType type, Site site) {
    if (type.form() == JavaType.Form.MISSING) {
      throw new Unresolved(site, type.toString());
    }
    return type.raw().orElseThrow(() -> unsupported(type, site));
  }

  /**
   * The type of a declaration, with its {@code @Scalar} and {@code @Id}.
   *
   * @param from the package of the generated code that will name the type
   */
  Ref map(JavaType type, JavaMember at, Position position, String from) {
    refuseNullablePrimitive(at);
    if (type.isOmittable() && position != Position.INPUT) {
      throw new Problem(
          at.site(),
          Message.UNSUPPORTED_TYPE,
          type,
          "Only an argument or input field can be left out.");
    }
    Ref mapped = map(type.unwrapped(), at.take(Scalar.class), position, from, at.site());
    if (!at.has(Id.class) || mapped.findLeaf().isEmpty()) {
      return mapped;
    }
    at.take(Id.class);
    if (mapped.findLeaf().get().nature() == Leaf.Nature.OPAQUE) {
      throw new Problem(
          at.site(), Message.WRONG_TYPE, "An @Id", "a type that can be compared", type);
    }
    return mapped.withLeaf(Leaf::asId);
  }

  private Ref map(JavaType type, Optional<Mark> scalar, Position position, String from, Site site) {
    if (isList(type)
        || (position == Position.OUTPUT
            && type.wraps("java.util.SortedSet", "java.util.ArrayList", "java.util.EnumSet"))) {
      return new Ref.ListOf(map(type.argument(), scalar, position, from, site), type.nullable());
    }
    Optional<Leaf> leaf = workspace.leaves.find(type, scalar, site);
    if (leaf.isPresent()) {
      if (!(leaf.get() instanceof Builtin)) {
        workspace.access.requireReachable(classOf(type, site), from, site);
      }
      return new Ref.Value(leaf.get(), type.nullable());
    }
    ClassName name = classOf(type, site);
    if (name.packageName().startsWith("java.")) {
      throw unsupported(type, site);
    }
    JavaClass found = workspace.get(name);
    Hierarchy.Kind kind = Hierarchy.kind(found);
    boolean fits =
        switch (position) {
          case INPUT -> kind == Hierarchy.Kind.INPUT;
          case OUTPUT -> found.has(GraphQLType.class) || Hierarchy.isAbstract(found);
          case STORED -> kind == Hierarchy.Kind.OBJECT || Hierarchy.isAbstract(found);
        };
    if (!fits) {
      throw new Problem(site, Message.UNSUPPORTED_TYPE, type, advice(found, position));
    }
    workspace.access.requireComplete(found, site);
    if (position == Position.INPUT) {
      workspace.access.requireReachable(name, from, site);
    }
    return new Ref.Declared(name, Hierarchy.name(found), type.nullable());
  }

  private static String advice(JavaClass type, Position position) {
    if (type.name().canonicalName().equals("org.jdbi.v3.core.Jdbi")) {
      return "Take a Handle, which shares the request's connection and transaction.";
    }
    if (position == Position.INPUT) {
      return Hierarchy.kind(type) == Hierarchy.Kind.NONE
          ? "As an input it needs @Input, or @Scalar."
          : "An output type cannot be an input; declare an @Input record for it.";
    }
    return type.has(Input.class)
        ? "An input type cannot be an output; declare a @GraphQLType record for it."
        : type.is(JavaClass.Form.INTERFACE)
            ? "Mark it @Interface or @Union."
            : "Mark it @GraphQLType, or @Scalar.";
  }

  private static Problem unsupported(JavaType type, Site site) {
    String instead =
        type.form() == JavaType.Form.ARRAY
            ? "a List"
            : type.raw().map(raw -> INSTEAD.get(raw.canonicalName())).orElse(null);
    String advice =
        type.form() == JavaType.Form.VOID
            ? "A field must return something, if only a boolean."
            : type.isOptional()
                ? "Only the outermost type can be Optional; use @Nullable inside it."
                : instead != null
                    ? "Use " + instead + "."
                    : type.form() == JavaType.Form.VARIABLE
                        ? "Name a type."
                        : "Give it a ScalarCodec with @Scalar(YourCodec.class).";
    return new Problem(site, Message.UNSUPPORTED_TYPE, type, advice);
  }
}

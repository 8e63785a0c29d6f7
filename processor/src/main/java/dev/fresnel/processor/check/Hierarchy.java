package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Input;
import dev.fresnel.annotation.Interface;
import dev.fresnel.annotation.Name;
import dev.fresnel.annotation.Scalar;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Union;
import dev.fresnel.processor.model.NamingRules;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.Declaration;
import dev.fresnel.processor.source.DeclarationFlag;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.SourceLocation;
import dev.fresnel.processor.source.UnresolvedTypeException;
import java.lang.annotation.Annotation;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What kind of GraphQL type a class is, and which interfaces and unions it belongs to. */
final class Hierarchy {

  /** The kinds of named type. A table that is not in the schema is an object too. */
  enum Kind {
    OBJECT,
    INTERFACE,
    UNION,
    INPUT,
    SCALAR,
    NONE
  }

  private record Marked(Class<? extends Annotation> annotation, Kind kind) {}

  private static final List<Marked> KINDS =
      List.of(
          new Marked(GraphQLType.class, Kind.OBJECT),
          new Marked(Interface.class, Kind.INTERFACE),
          new Marked(Union.class, Kind.UNION),
          new Marked(Input.class, Kind.INPUT),
          new Marked(Scalar.class, Kind.SCALAR));

  private final Workspace workspace;
  private final Memo<ClassName, List<JavaClass>> ancestors = new Memo<>();
  private final Memo<ClassName, List<ClassName>> members = new Memo<>();

  Hierarchy(Workspace workspace) {
    this.workspace = workspace;
  }

  static Kind kind(JavaClass type) {
    for (Marked each : KINDS) {
      if (type.has(each.annotation())) {
        return each.kind();
      }
    }
    return type.has(Table.class) && !type.is(JavaClass.ClassKind.INTERFACE)
        ? Kind.OBJECT
        : Kind.NONE;
  }

  static boolean isAbstract(JavaClass type) {
    return kind(type) == Kind.INTERFACE || kind(type) == Kind.UNION;
  }

  /** Takes the annotation that gives a type its kind, and checks that it fits. */
  static void checkKind(JavaClass type) {
    List<AnnotationInfo> kinds =
        KINDS.stream().flatMap(each -> type.consume(each.annotation()).stream()).toList();
    if (kinds.size() > 1) {
      throw new CompileProblem(
          type.location(), ProblemMessage.CONFLICT, kinds.get(0), kinds.get(1));
    }
    boolean concrete =
        type.is(JavaClass.ClassKind.RECORD)
            || (type.is(JavaClass.ClassKind.CLASS) && !type.is(DeclarationFlag.ABSTRACT));
    String needed =
        switch (kind(type)) {
          case OBJECT -> concrete ? "" : "a record, or a class that is not abstract";
          case INTERFACE, UNION -> type.is(JavaClass.ClassKind.INTERFACE) ? "" : "an interface";
          case INPUT -> type.is(JavaClass.ClassKind.RECORD) ? "" : "a record";
          case SCALAR, NONE -> "";
        };
    if (!needed.isEmpty()) {
      throw new CompileProblem(
          type.location(),
          ProblemMessage.WRONG_DECLARATION,
          kinds.isEmpty() ? "@Table" : kinds.get(0),
          needed,
          type);
    }
    if (type.is(DeclarationFlag.GENERIC) && kind(type) != Kind.NONE) {
      throw new CompileProblem(type.location(), ProblemMessage.GENERIC_TYPE, type);
    }
  }

  static String name(JavaClass type) {
    return name(type, type.name().simpleName());
  }

  /** The GraphQL name of a type, field, argument or enum value. */
  static String name(Declaration declaration, String javaName) {
    String name = declaration.consume(Name.class).map(AnnotationInfo::string).orElse(javaName);
    if (!NamingRules.isGraphQL(name)) {
      throw new CompileProblem(declaration.location(), ProblemMessage.INVALID_NAME, name);
    }
    return name;
  }

  /** All supertypes outside the JDK, nearest first. */
  List<JavaClass> ancestors(JavaClass type) {
    return ancestors.get(
        type.name(),
        () -> {
          Map<ClassName, JavaClass> found = new LinkedHashMap<>();
          for (JavaType supertype : type.supertypes()) {
            ClassName name =
                supertype
                    .raw()
                    .orElseThrow(
                        () -> new UnresolvedTypeException(type.location(), supertype.toString()));
            if (!name.packageName().startsWith("java.")) {
              found.put(name, workspace.get(name));
            }
          }
          List.copyOf(found.values())
              .forEach(
                  direct ->
                      ancestors(direct)
                          .forEach(further -> found.putIfAbsent(further.name(), further)));
          return List.copyOf(found.values());
        });
  }

  /** The type and then its ancestors. */
  List<JavaClass> withAncestors(JavaClass type) {
    return Stream.concat(Stream.of(type), ancestors(type).stream()).toList();
  }

  /** The interfaces and unions among its ancestors. */
  List<JavaClass> families(JavaClass type) {
    return ancestors(type).stream().filter(Hierarchy::isAbstract).toList();
  }

  /** The type and then its interfaces and unions, whose guards and the like it inherits. */
  List<JavaClass> lineage(JavaClass type) {
    return Stream.concat(Stream.of(type), families(type).stream()).toList();
  }

  /**
   * The object types of an interface or union: those that it permits, or else those in its package.
   */
  List<ClassName> members(JavaClass abstractType) {
    return members.get(
        abstractType.name(),
        () ->
            descendants(abstractType, abstractType)
                .distinct()
                .sorted(Comparator.comparing(each -> name(workspace.get(each))))
                .toList());
  }

  private Stream<ClassName> descendants(JavaClass type, JavaClass abstractType) {
    if (kind(type) == Kind.OBJECT) {
      return Stream.of(type.name());
    }
    if (type.is(DeclarationFlag.SEALED)) {
      return type.permitted().stream()
          .flatMap(each -> descendants(workspace.get(each), abstractType));
    }
    if (type.is(JavaClass.ClassKind.INTERFACE) || type.is(DeclarationFlag.ABSTRACT)) {
      return workspace.classes.annotatedIn(type.name().packageName()).stream()
          .filter(
              each ->
                  kind(workspace.get(each)) == Kind.OBJECT
                      && ancestors(workspace.get(each)).stream()
                          .anyMatch(above -> above.name().equals(type.name())));
    }
    if (!type.name().equals(abstractType.name())) {
      workspace.report.add(type.location(), ProblemMessage.NOT_A_MEMBER, type, abstractType);
    }
    return Stream.empty();
  }

  /**
   * The declaration with the {@code @Table} of a type: itself, or the interface whose table it
   * shares.
   */
  Optional<JavaClass> tableOwner(JavaClass type) {
    return lineage(type).stream().filter(each -> each.has(Table.class)).findFirst();
  }

  /** The concrete types of some rows: the type itself, or its members. */
  List<JavaClass> concrete(JavaClass type) {
    return isAbstract(type) ? members(type).stream().map(workspace::get).toList() : List.of(type);
  }

  boolean isStored(JavaClass type) {
    return (kind(type) == Kind.OBJECT || isAbstract(type))
        && !concrete(type).isEmpty()
        && concrete(type).stream().allMatch(each -> tableOwner(each).isPresent());
  }

  void requireStored(JavaClass type, Object user, SourceLocation location) {
    if (!isStored(type)) {
      String reason =
          concrete(type).stream()
              .filter(each -> tableOwner(each).isEmpty())
              .findFirst()
              .map(each -> each + " has no table")
              .orElse(type + " has no stored types");
      throw new CompileProblem(location, ProblemMessage.NOT_STORED, user, reason);
    }
  }
}

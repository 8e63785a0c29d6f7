package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.Hidden;
import dev.fresnel.annotation.Scalar;
import dev.fresnel.annotation.StoredAs;
import dev.fresnel.processor.model.BuiltinScalar;
import dev.fresnel.processor.model.FilterSortOptions;
import dev.fresnel.processor.model.LeafType;
import dev.fresnel.processor.model.NamingRules;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.Documentation;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.SourceLocation;
import dev.fresnel.processor.source.UnresolvedTypeException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the scalar or enum of a Java type. */
final class Leaves {
  private final Workspace workspace;
  private final Memo<ClassName, LeafType> declared = new Memo<>();

  Leaves(Workspace workspace) {
    this.workspace = workspace;
  }

  LeafType require(JavaType type, SourceLocation location) {
    return find(type, Optional.empty(), location)
        .orElseThrow(
            () ->
                new CompileProblem(
                    location, ProblemMessage.WRONG_TYPE, "The type", "a scalar or an enum", type));
  }

  /**
   * The leaf of a type, if it is one.
   *
   * @param scalar the {@code @Scalar} where the type is used
   */
  Optional<LeafType> find(JavaType type, Optional<AnnotationInfo> scalar, SourceLocation location) {
    if (type.category() == JavaType.Category.MISSING) {
      throw new UnresolvedTypeException(location, type.toString());
    }
    if (scalar.isPresent() && type.raw().isPresent()) {
      ClassName codec =
          scalar
              .get()
              .className("value")
              .orElseThrow(
                  () ->
                      new CompileProblem(
                          location,
                          ProblemMessage.INVALID_VALUE,
                          "@Scalar",
                          "where a type is used, name its ScalarCodec"));
      return Optional.of(coded(type.raw().get(), scalar.get(), codec, Optional.empty(), location));
    }
    Optional<BuiltinScalar> builtin = BuiltinScalar.of(type.boxed());
    if (builtin.isPresent() || type.category() != JavaType.Category.DECLARED) {
      return builtin.map(LeafType.class::cast);
    }
    JavaClass found = workspace.get(type.raw().orElseThrow());
    return found.has(Scalar.class) || found.is(JavaClass.ClassKind.ENUM)
        ? Optional.of(of(found))
        : Optional.empty();
  }

  /** The leaf of an enum, or of a type with {@code @Scalar}. */
  LeafType of(JavaClass type) {
    return declared.get(
        type.name(), () -> type.has(Scalar.class) ? custom(type) : enumeration(type));
  }

  private LeafType custom(JavaClass type) {
    AnnotationInfo annotation = type.consume(Scalar.class).orElseThrow();
    Optional<ClassName> codec = annotation.className("value");
    if (codec.isPresent()) {
      return coded(type.name(), annotation, codec.get(), Optional.of(type), type.location());
    }
    Optional<BuiltinScalar> base =
        type.is(JavaClass.ClassKind.RECORD) && type.fields().size() == 1
            ? BuiltinScalar.of(type.fields().get(0).type().boxed())
            : Optional.empty();
    if (base.isEmpty()) {
      throw new CompileProblem(
          type.location(),
          ProblemMessage.WRONG_DECLARATION,
          "@Scalar without a ScalarCodec",
          "a record of one component of a built-in type",
          type);
    }
    return new LeafType.CustomScalar(
        type.name(),
        name(annotation, Hierarchy.name(type)),
        type.docs(),
        annotation.string("specifiedBy"),
        base.get(),
        Optional.empty(),
        type.fields().get(0).name(),
        true,
        Access.filterSortOptions(type));
  }

  /**
   * A scalar with a codec.
   *
   * @param declaration the type, if it has the annotation itself and not only where it is used
   */
  private LeafType coded(
      ClassName type,
      AnnotationInfo annotation,
      ClassName codec,
      Optional<JavaClass> declaration,
      SourceLocation location) {
    JavaClass found = workspace.get(codec);
    List<JavaType> sides =
        found.supertypes().stream()
            .filter(each -> each.wraps("dev.fresnel.runtime.ScalarCodec"))
            .findFirst()
            .map(JavaType::arguments)
            .orElse(List.of());
    Optional<BuiltinScalar> base =
        sides.isEmpty() || !sides.get(0).name().equals(type)
            ? Optional.empty()
            : BuiltinScalar.of(sides.get(1).name());
    if (base.isEmpty()) {
      throw new CompileProblem(
          location,
          ProblemMessage.INVALID_VALUE,
          "@Scalar",
          found
              + " must implement ScalarCodec<"
              + type.simpleName()
              + ", B>, where B is a built-in type such as String");
    }
    workspace.access.requireReachable(codec, location.type().packageName(), location);
    if (!Calls.constructible(found, location.type().packageName())) {
      throw new CompileProblem(
          location, ProblemMessage.MISSING_CONSTRUCTOR, found, "no parameters");
    }
    return new LeafType.CustomScalar(
        type,
        name(annotation, declaration.map(Hierarchy::name).orElse(type.simpleName())),
        declaration.map(JavaClass::docs).orElse(Documentation.NONE),
        annotation.string("specifiedBy"),
        base.get(),
        Optional.of(codec),
        "",
        declaration.isPresent(),
        declaration.map(Access::filterSortOptions).orElse(FilterSortOptions.of(true, true)));
  }

  private static String name(AnnotationInfo annotation, String fallback) {
    String name = annotation.string("name").isEmpty() ? fallback : annotation.string("name");
    if (!NamingRules.isGraphQL(name)) {
      throw new CompileProblem(annotation.location(), ProblemMessage.INVALID_NAME, name);
    }
    return name;
  }

  private LeafType enumeration(JavaClass type) {
    boolean numbered = type.fields().stream().anyMatch(constant -> number(constant).isPresent());
    Map<String, JavaMember> names = new HashMap<>();
    Map<Object, JavaMember> codes = new HashMap<>();
    List<LeafType.EnumLeaf.EnumConstant> constants =
        workspace.report.mapValid(
            type.fields(),
            constant -> {
              Optional<String> text =
                  constant
                      .consume(StoredAs.class)
                      .map(AnnotationInfo::string)
                      .filter(value -> !value.isEmpty());
              if (numbered && (number(constant).isEmpty() || text.isPresent())) {
                throw new CompileProblem(
                    constant.location(),
                    ProblemMessage.INVALID_VALUE,
                    "@StoredAs",
                    "some constants of "
                        + type
                        + " are stored as numbers, so each needs @StoredAs(number = ...) and no"
                        + " text");
              }
              Object stored =
                  numbered ? number(constant).orElseThrow() : text.orElse(constant.name());
              Optional<String> name =
                  constant.consumeIfPresent(Hidden.class)
                      ? Optional.empty()
                      : Optional.of(Hierarchy.name(constant, constant.name()));
              if (name.filter(Set.of("true", "false", "null")::contains).isPresent()) {
                throw new CompileProblem(
                    constant.location(), ProblemMessage.INVALID_ENUM_NAME, name.get());
              }
              JavaMember duplicate =
                  name.isEmpty() ? null : names.putIfAbsent(name.get(), constant);
              if (duplicate != null) {
                throw new CompileProblem(
                    constant.location(),
                    ProblemMessage.DUPLICATE_FIELD,
                    type,
                    name.get(),
                    duplicate.location());
              }
              duplicate = codes.putIfAbsent(stored, constant);
              if (duplicate != null) {
                throw new CompileProblem(
                    constant.location(),
                    ProblemMessage.DUPLICATE_STORED,
                    duplicate.name(),
                    constant.name(),
                    stored,
                    "@StoredAs");
              }
              return new LeafType.EnumLeaf.EnumConstant(
                  constant.name(), name, stored, constant.docs());
            });
    if (type.fields().stream().allMatch(constant -> constant.has(Hidden.class))) {
      throw new CompileProblem(
          type.location(),
          ProblemMessage.EMPTY_TYPE,
          type,
          "Give it a constant that is not hidden.");
    }
    return new LeafType.EnumLeaf(
        type.name(), Hierarchy.name(type), type.docs(), constants, Access.filterSortOptions(type));
  }

  private static Optional<Object> number(JavaMember constant) {
    return constant
        .findAnnotation(StoredAs.class)
        .map(annotation -> annotation.value("number"))
        .filter(number -> !number.equals(Integer.MIN_VALUE));
  }
}

package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.Hidden;
import dev.fresnel.annotation.Scalar;
import dev.fresnel.annotation.StoredAs;
import dev.fresnel.processor.model.Builtin;
import dev.fresnel.processor.model.Leaf;
import dev.fresnel.processor.model.Names;
import dev.fresnel.processor.model.Offer;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.source.Docs;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.Mark;
import dev.fresnel.processor.source.Site;
import dev.fresnel.processor.source.Unresolved;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the scalar or enum of a Java type. */
final class Leaves {
  private final Workspace workspace;
  private final Memo<ClassName, Leaf> declared = new Memo<>();

  Leaves(Workspace workspace) {
    this.workspace = workspace;
  }

  Leaf require(JavaType type, Site site) {
    return find(type, Optional.empty(), site)
        .orElseThrow(
            () -> new Problem(site, Message.WRONG_TYPE, "The type", "a scalar or an enum", type));
  }

  /**
   * The leaf of a type, if it is one.
   *
   * @param scalar the {@code @Scalar} where the type is used
   */
  Optional<Leaf> find(JavaType type, Optional<Mark> scalar, Site site) {
    if (type.form() == JavaType.Form.MISSING) {
      throw new Unresolved(site, type.toString());
    }
    if (scalar.isPresent() && type.raw().isPresent()) {
      ClassName codec =
          scalar
              .get()
              .className("value")
              .orElseThrow(
                  () ->
                      new Problem(
                          site,
                          Message.INVALID_VALUE,
                          "@Scalar",
                          "where a type is used, name its ScalarCodec"));
      return Optional.of(coded(type.raw().get(), scalar.get(), codec, Optional.empty(), site));
    }
    Optional<Builtin> builtin = Builtin.of(type.boxed());
    if (builtin.isPresent() || type.form() != JavaType.Form.DECLARED) {
      return builtin.map(Leaf.class::cast);
    }
    JavaClass found = workspace.get(type.raw().orElseThrow());
    return found.has(Scalar.class) || found.is(JavaClass.Form.ENUM)
        ? Optional.of(of(found))
        : Optional.empty();
  }

  /** The leaf of an enum, or of a type with {@code @Scalar}. */
  Leaf of(JavaClass type) {
    return declared.get(
        type.name(), () -> type.has(Scalar.class) ? custom(type) : enumeration(type));
  }

  private Leaf custom(JavaClass type) {
    Mark mark = type.take(Scalar.class).orElseThrow();
    Optional<ClassName> codec = mark.className("value");
    if (codec.isPresent()) {
      return coded(type.name(), mark, codec.get(), Optional.of(type), type.site());
    }
    Optional<Builtin> base =
        type.is(JavaClass.Form.RECORD) && type.fields().size() == 1
            ? Builtin.of(type.fields().get(0).type().boxed())
            : Optional.empty();
    if (base.isEmpty()) {
      throw new Problem(
          type.site(),
          Message.WRONG_DECLARATION,
          "@Scalar without a ScalarCodec",
          "a record of one component of a built-in type",
          type);
    }
    return new Leaf.Custom(
        type.name(),
        name(mark, Hierarchy.name(type)),
        type.docs(),
        mark.string("specifiedBy"),
        base.get(),
        Optional.empty(),
        type.fields().get(0).name(),
        true,
        Access.offer(type));
  }

  /**
   * A scalar with a codec.
   *
   * @param declaration the type, if it has the annotation itself and not only where it is used
   */
  private Leaf coded(
      ClassName type, Mark mark, ClassName codec, Optional<JavaClass> declaration, Site site) {
    JavaClass found = workspace.get(codec);
    List<JavaType> sides =
        found.supertypes().stream()
            .filter(each -> each.wraps("dev.fresnel.runtime.ScalarCodec"))
            .findFirst()
            .map(JavaType::arguments)
            .orElse(List.of());
    Optional<Builtin> base =
        sides.isEmpty() || !sides.get(0).name().equals(type)
            ? Optional.empty()
            : Builtin.of(sides.get(1).name());
    if (base.isEmpty()) {
      throw new Problem(
          site,
          Message.INVALID_VALUE,
          "@Scalar",
          found
              + " must implement ScalarCodec<"
              + type.simpleName()
              + ", B>, where B is a built-in type such as String");
    }
    workspace.access.requireReachable(codec, site.type().packageName(), site);
    if (!Calls.constructible(found, site.type().packageName())) {
      throw new Problem(site, Message.MISSING_CONSTRUCTOR, found, "no parameters");
    }
    return new Leaf.Custom(
        type,
        name(mark, declaration.map(Hierarchy::name).orElse(type.simpleName())),
        declaration.map(JavaClass::docs).orElse(Docs.NONE),
        mark.string("specifiedBy"),
        base.get(),
        Optional.of(codec),
        "",
        declaration.isPresent(),
        declaration.map(Access::offer).orElse(Offer.of(true, true)));
  }

  private static String name(Mark mark, String fallback) {
    String name = mark.string("name").isEmpty() ? fallback : mark.string("name");
    if (!Names.isGraphQL(name)) {
      throw new Problem(mark.site(), Message.INVALID_NAME, name);
    }
    return name;
  }

  private Leaf enumeration(JavaClass type) {
    boolean numbered = type.fields().stream().anyMatch(constant -> number(constant).isPresent());
    Map<String, JavaMember> names = new HashMap<>();
    Map<Object, JavaMember> codes = new HashMap<>();
    List<Leaf.Enumeration.Constant> constants =
        workspace.report.each(
            type.fields(),
            constant -> {
              Optional<String> text =
                  constant.take(StoredAs.class).map(Mark::string).filter(value -> !value.isEmpty());
              if (numbered && (number(constant).isEmpty() || text.isPresent())) {
                throw new Problem(
                    constant.site(),
                    Message.INVALID_VALUE,
                    "@StoredAs",
                    "some constants of "
                        + type
                        + " are stored as numbers, so each needs @StoredAs(number = ...) and no"
                        + " text");
              }
              Object stored =
                  numbered ? number(constant).orElseThrow() : text.orElse(constant.name());
              Optional<String> name =
                  constant.takes(Hidden.class)
                      ? Optional.empty()
                      : Optional.of(Hierarchy.name(constant, constant.name()));
              if (name.filter(Set.of("true", "false", "null")::contains).isPresent()) {
                throw new Problem(constant.site(), Message.INVALID_ENUM_NAME, name.get());
              }
              JavaMember twin = name.isEmpty() ? null : names.putIfAbsent(name.get(), constant);
              if (twin != null) {
                throw new Problem(
                    constant.site(), Message.DUPLICATE_FIELD, type, name.get(), twin.site());
              }
              twin = codes.putIfAbsent(stored, constant);
              if (twin != null) {
                throw new Problem(
                    constant.site(),
                    Message.DUPLICATE_STORED,
                    twin.name(),
                    constant.name(),
                    stored,
                    "@StoredAs");
              }
              return new Leaf.Enumeration.Constant(constant.name(), name, stored, constant.docs());
            });
    if (type.fields().stream().allMatch(constant -> constant.has(Hidden.class))) {
      throw new Problem(
          type.site(), Message.EMPTY_TYPE, type, "Give it a constant that is not hidden.");
    }
    return new Leaf.Enumeration(
        type.name(), Hierarchy.name(type), type.docs(), constants, Access.offer(type));
  }

  private static Optional<Object> number(JavaMember constant) {
    return constant
        .peek(StoredAs.class)
        .map(mark -> mark.value("number"))
        .filter(number -> !number.equals(Integer.MIN_VALUE));
  }
}

package dev.fresnel.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The GraphQL type of a field or argument. */
public sealed interface TypeRef {
  boolean nullable();

  TypeRef nullable(boolean other);

  /** The type inside any lists. */
  default TypeRef named() {
    return this instanceof ListRef list ? list.element().named() : this;
  }

  default Optional<LeafType> findLeaf() {
    return named() instanceof LeafRef value ? Optional.of(value.leaf()) : Optional.empty();
  }

  default Optional<ClassName> findClass() {
    return named() instanceof DeclaredRef declared
        ? Optional.of(declared.type())
        : Optional.empty();
  }

  /** Returns this type with its scalar or enum changed, keeping any lists and the nullness. */
  default TypeRef withLeaf(UnaryOperator<LeafType> change) {
    return this instanceof ListRef list
        ? new ListRef(list.element().withLeaf(change), nullable())
        : this instanceof LeafRef value
            ? new LeafRef(change.apply(value.leaf()), nullable())
            : this;
  }

  /** The type as SDL spells it. */
  default String sdl() {
    TypeRef named = named();
    return sdl(
        named instanceof LeafRef value
            ? value.leaf().graphQL()
            : named instanceof GeneratedRef generated
                ? GeneratedRef.nameOf(generated.id())
                : ((DeclaredRef) named).name());
  }

  /** The type as SDL spells it, with the name that a schema has given to the type inside it. */
  default String sdl(String innermost) {
    String name =
        this instanceof ListRef list ? "[" + list.element().sdl(innermost) + "]" : innermost;
    return nullable() ? name : name + "!";
  }

  /** A scalar or enum. */
  record LeafRef(LeafType leaf, boolean nullable) implements TypeRef {
    @Override
    public TypeRef nullable(boolean other) {
      return new LeafRef(leaf, other);
    }
  }

  /** An object, interface, union or input type. */
  record DeclaredRef(ClassName type, String name, boolean nullable) implements TypeRef {
    @Override
    public TypeRef nullable(boolean other) {
      return new DeclaredRef(type, name, other);
    }
  }

  /**
   * An input type that Fresnel generates.
   *
   * @param id its name, with a slash between a type and its relation. The inputs of the relation
   *     {@code Film.text} and of the type {@code FilmText} therefore have different ids
   */
  record GeneratedRef(String id, boolean nullable) implements TypeRef {
    public static String nameOf(String id) {
      return id.replace("/", "");
    }

    @Override
    public TypeRef nullable(boolean other) {
      return new GeneratedRef(id, other);
    }
  }

  /** A list. */
  record ListRef(TypeRef element, boolean nullable) implements TypeRef {
    @Override
    public TypeRef nullable(boolean other) {
      return new ListRef(element, other);
    }
  }
}

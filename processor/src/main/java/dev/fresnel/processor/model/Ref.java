package dev.fresnel.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The GraphQL type of a field or argument. */
public sealed interface Ref {
  boolean nullable();

  Ref nullable(boolean other);

  /** The type inside any lists. */
  default Ref named() {
    return this instanceof ListOf list ? list.element().named() : this;
  }

  default Optional<Leaf> findLeaf() {
    return named() instanceof Value value ? Optional.of(value.leaf()) : Optional.empty();
  }

  default Optional<ClassName> findClass() {
    return named() instanceof Declared declared ? Optional.of(declared.type()) : Optional.empty();
  }

  /** The same lists around another leaf. */
  default Ref withLeaf(UnaryOperator<Leaf> change) {
    return this instanceof ListOf list
        ? new ListOf(list.element().withLeaf(change), nullable())
        : this instanceof Value value ? new Value(change.apply(value.leaf()), nullable()) : this;
  }

  /** The type as SDL spells it. */
  default String sdl() {
    String name =
        this instanceof ListOf list
            ? "[" + list.element().sdl() + "]"
            : this instanceof Value value
                ? value.leaf().graphQL()
                : this instanceof Generated generated ? generated.name() : ((Declared) this).name();
    return nullable() ? name : name + "!";
  }

  /** A scalar or enum. */
  record Value(Leaf leaf, boolean nullable) implements Ref {
    @Override
    public Ref nullable(boolean other) {
      return new Value(leaf, other);
    }
  }

  /** An object, interface, union or input type. */
  record Declared(ClassName type, String name, boolean nullable) implements Ref {
    @Override
    public Ref nullable(boolean other) {
      return new Declared(type, name, other);
    }
  }

  /** An input type that Fresnel generates. */
  record Generated(String name, boolean nullable) implements Ref {
    @Override
    public Ref nullable(boolean other) {
      return new Generated(name, other);
    }
  }

  /** A list. */
  record ListOf(Ref element, boolean nullable) implements Ref {
    @Override
    public Ref nullable(boolean other) {
      return new ListOf(element, other);
    }
  }
}

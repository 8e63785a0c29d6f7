package dev.fresnel.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.fresnel.processor.source.Docs;
import java.util.List;
import java.util.Optional;

/** A scalar or enum type. */
public sealed interface Leaf permits Builtin, Leaf.Id, Leaf.Enumeration, Leaf.Custom {

  /** What can be asked of a value. */
  enum Nature {
    TEXT,
    TRUTH,
    WHOLE,
    NUMBER,
    MOMENT,
    /** Can be compared for equality, and sorted. */
    LABEL,
    /** Can only be NULL or not. */
    OPAQUE;

    public boolean ordered() {
      return this == WHOLE || this == NUMBER || this == MOMENT;
    }

    public boolean numeric() {
      return this == WHOLE || this == NUMBER;
    }
  }

  /** The boxed Java type. */
  TypeName java();

  String graphQL();

  Nature nature();

  /** The built-in type or enum that is stored. */
  Leaf base();

  default Leaf asId() {
    return this instanceof Id || this instanceof Enumeration ? this : new Id(this);
  }

  /** Whether the two can be the two ends of a join. */
  default boolean joins(Leaf other) {
    return base().java().equals(other.base().java())
        || (nature() == Nature.WHOLE && other.nature() == Nature.WHOLE);
  }

  /** A key. */
  record Id(Leaf of) implements Leaf {
    @Override
    public TypeName java() {
      return of.java();
    }

    @Override
    public String graphQL() {
      return "ID";
    }

    @Override
    public Nature nature() {
      return of.nature();
    }

    @Override
    public Leaf base() {
      return of.base();
    }
  }

  /** An enum. */
  record Enumeration(
      ClassName java, String graphQL, Docs docs, List<Constant> constants, Offer offer)
      implements Leaf {
    /** One constant, stored as a {@code String} or an {@code Integer}. */
    public record Constant(String java, Optional<String> graphQL, Object stored, Docs docs) {}

    @Override
    public Nature nature() {
      return Nature.LABEL;
    }

    @Override
    public Leaf base() {
      return this;
    }
  }

  /**
   * One of the user's scalars: through a codec, or else a record around one component.
   *
   * @param declared whether the type itself has the annotation, and so a generated class
   */
  record Custom(
      TypeName java,
      String graphQL,
      Docs docs,
      String specifiedBy,
      Builtin base,
      Optional<ClassName> codec,
      String component,
      boolean declared,
      Offer offer)
      implements Leaf {
    @Override
    public Nature nature() {
      return base.nature();
    }
  }
}

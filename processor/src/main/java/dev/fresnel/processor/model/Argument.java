package dev.fresnel.processor.model;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.source.Docs;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.Site;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An argument of a field, or a field of an input type.
 *
 * @param declared the Java type that the user's code takes
 * @param fallback the text of its {@code @Default}
 */
public record Argument(
    String name,
    String javaName,
    Docs docs,
    Ref type,
    JavaType declared,
    Reader reader,
    Optional<String> fallback,
    List<GuardRule> guards,
    Presence presence,
    Site site) {

  /** How a value becomes a Java value. */
  public sealed interface Reader {
    /** The calls of the user's code on the way. */
    default Stream<Invocation> calls() {
      return Stream.empty();
    }

    /** Whether it only converts. */
    default boolean isPlain() {
      return this instanceof OfLeaf || (this instanceof OfList list && list.element().isPlain());
    }
  }

  public record OfLeaf(Leaf leaf) implements Reader {}

  public record OfInput(ClassName type) implements Reader {}

  public record OfList(Reader element, boolean set) implements Reader {
    @Override
    public Stream<Invocation> calls() {
      return element.calls();
    }
  }

  /** A step that is applied to what another reader gives. */
  public sealed interface Step extends Reader {
    Reader before();

    @Override
    default Stream<Invocation> calls() {
      return before().calls();
    }
  }

  /** After one of the runtime's own transformers, by the name of its method. */
  public record Cleaned(Reader before, String method) implements Step {}

  public record Transformed(Reader before, Invocation transformer) implements Step {
    @Override
    public Stream<Invocation> calls() {
      return Stream.concat(before.calls(), Stream.of(transformer));
    }
  }

  public record Checked(Reader before, Check check) implements Step {}

  /** The outermost reader of a value that must not be null. */
  public record NotNull(Reader before, String message) implements Step {}

  public boolean required() {
    return !type.nullable() && fallback.isEmpty();
  }
}

package dev.fresnel.processor.model;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.source.Documentation;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.SourceLocation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An argument of a field, or a field of an input type.
 *
 * @param declared the Java type that the user's code takes
 * @param defaultValue the text of its {@code @Default}
 */
public record ArgumentModel(
    String name,
    String javaName,
    Documentation docs,
    TypeRef type,
    JavaType declared,
    ValueReader reader,
    Optional<String> defaultValue,
    List<GuardModel> guards,
    SchemaRestriction restriction,
    SourceLocation location) {

  /** How a value becomes a Java value. */
  public sealed interface ValueReader {
    /** The calls of the user's code on the way. */
    default Stream<MethodCall> calls() {
      return Stream.empty();
    }

    /** Whether it only converts. */
    default boolean isPlain() {
      return this instanceof LeafReader
          || (this instanceof ListReader list && list.element().isPlain());
    }
  }

  public record LeafReader(LeafType leaf) implements ValueReader {}

  public record InputObjectReader(ClassName type) implements ValueReader {}

  public record ListReader(ValueReader element, boolean set) implements ValueReader {
    @Override
    public Stream<MethodCall> calls() {
      return element.calls();
    }
  }

  /** A step that is applied to what another reader gives. */
  public sealed interface ReaderStep extends ValueReader {
    ValueReader before();

    @Override
    default Stream<MethodCall> calls() {
      return before().calls();
    }
  }

  /** After one of the runtime's own transformers, by the name of its method. */
  public record BuiltinTransformStep(ValueReader before, String method) implements ReaderStep {}

  public record TransformStep(ValueReader before, MethodCall transformer) implements ReaderStep {
    @Override
    public Stream<MethodCall> calls() {
      return Stream.concat(before.calls(), Stream.of(transformer));
    }
  }

  public record CheckStep(ValueReader before, InputCheckModel check) implements ReaderStep {}

  /** The outermost reader of a value that must not be null. */
  public record NotNullStep(ValueReader before, String message) implements ReaderStep {}

  public boolean required() {
    return !type.nullable() && defaultValue.isEmpty();
  }
}

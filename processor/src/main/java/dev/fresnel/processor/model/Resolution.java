package dev.fresnel.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.stream.Stream;

/** Where a field's value comes from. */
public interface Resolution {

  /** The calls of the user's code on the way. */
  default Stream<Invocation> calls() {
    return Stream.empty();
  }

  /** A column, by Java name. */
  record OfColumn(StoredColumn column) implements Resolution {}

  /** An accessor of a type that is not stored. */
  record OfAccessor(String method) implements Resolution {}

  record OfMethod(Invocation call) implements Resolution {
    @Override
    public Stream<Invocation> calls() {
      return Stream.of(call);
    }
  }

  record OfLink(ClassName table) implements Resolution {}

  record OfGlobalId() implements Resolution {}
}

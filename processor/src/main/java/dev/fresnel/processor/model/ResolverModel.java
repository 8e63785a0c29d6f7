package dev.fresnel.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.stream.Stream;

/** Where a field's value comes from. */
public interface ResolverModel {

  /** The calls of the user's code on the way. */
  default Stream<MethodCall> calls() {
    return Stream.empty();
  }

  /** A column, by Java name. */
  record ColumnRead(ColumnModel column) implements ResolverModel {}

  /** An accessor of a type that is not stored. */
  record AccessorCall(String method) implements ResolverModel {}

  record ResolverMethod(MethodCall call) implements ResolverModel {
    @Override
    public Stream<MethodCall> calls() {
      return Stream.of(call);
    }
  }

  record LinkRowRead(ClassName table) implements ResolverModel {}

  record GlobalIdRead() implements ResolverModel {}
}

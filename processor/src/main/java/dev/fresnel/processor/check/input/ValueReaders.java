package dev.fresnel.processor.check.input;

import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.TypeModel;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.InvalidValueMessage;
import dev.fresnel.processor.source.JavaType;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Builds and extends the readers that turn what a client sends into a Java value. */
final class ValueReaders {
  private ValueReaders() {}

  /** Returns a reader that has no transformers or checks yet. */
  static ArgumentModel.ValueReader plain(
      TypeRef type, JavaType java, Optional<TypeModel.InputModel> record) {
    if (type instanceof TypeRef.ListRef list) {
      return new ArgumentModel.ListReader(
          plain(list.element(), java.argument(), record), java.is("java.util.Set"));
    }
    if (record.isPresent()) {
      return new ArgumentModel.RecordBuilder(record.get());
    }
    return type instanceof TypeRef.LeafRef value
        ? new ArgumentModel.LeafReader(value.leaf())
        : new ArgumentModel.InputObjectReader(type.findClass().orElseThrow());
  }

  /** Applies a change to the value, or to its elements if no transformer has replaced the list. */
  static ArgumentModel.ValueReader applyAtDepth(
      ArgumentModel.ValueReader reader,
      int depth,
      UnaryOperator<ArgumentModel.ValueReader> change) {
    if (depth == 0) {
      return change.apply(reader);
    }
    if (reader instanceof ArgumentModel.CheckStep checked) {
      return new ArgumentModel.CheckStep(
          applyAtDepth(checked.before(), depth, change), checked.check());
    }
    if (reader instanceof ArgumentModel.ListReader list) {
      return new ArgumentModel.ListReader(
          applyAtDepth(list.element(), depth - 1, change), list.set());
    }
    throw new CompileProblem(
        reader.calls().findFirst().orElseThrow().location(), InvalidValueMessage.TRANSFORM_ORDER);
  }
}

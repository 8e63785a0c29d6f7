package dev.fresnel.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.fresnel.processor.source.Docs;
import java.util.List;
import java.util.Optional;

/**
 * All that one source type contributes, to whichever schemas take it in. It becomes one generated
 * class.
 */
public record Unit(
    ClassName source,
    Optional<TypeModel> type,
    List<FieldModel> fields,
    List<Operator> operators,
    WritePlan writes) {

  /** One of the user's filter operators, for the columns of a Java type. */
  public record Operator(
      String name,
      Docs docs,
      TypeName column,
      Argument operand,
      Invocation call,
      Presence presence) {}

  public Optional<Storage> storage() {
    return type.flatMap(
        each -> each instanceof TypeModel.OfObject object ? object.storage() : Optional.empty());
  }
}

package dev.fresnel.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A generated mutation.
 *
 * @param mapping the id of the input mapping for one row; empty if filters select the rows
 * @param list the argument that has a row in each entry, if many are written
 * @param arguments the generated arguments, in addition to those that the method declares
 */
public record MutationModel(
    WriteKind action,
    ClassName table,
    String mapping,
    Optional<String> list,
    Optional<RowQueryModel> filters,
    List<WritePlan.GeneratedField> arguments)
    implements ResolverModel {

  @Override
  public Stream<MethodCall> calls() {
    return filters.stream().flatMap(RowQueryModel::calls);
  }
}

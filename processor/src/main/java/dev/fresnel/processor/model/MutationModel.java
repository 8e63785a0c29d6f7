package dev.fresnel.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A generated mutation.
 *
 * @param mapping the id of the input mapping for one row; empty for a delete or restore by filter
 * @param filters what selects the rows or, for one row, the conditions that it must meet
 * @param byFilter whether the filters alone select the rows
 * @param list the argument that has a row in each entry, if many are written
 * @param arguments the generated arguments, in addition to those that the method declares
 */
public record MutationModel(
    WriteKind action,
    ClassName table,
    String mapping,
    Optional<String> list,
    Optional<RowQueryModel> filters,
    boolean byFilter,
    List<WritePlan.GeneratedField> arguments)
    implements ResolverModel {

  @Override
  public Stream<MethodCall> calls() {
    return filters.stream().flatMap(RowQueryModel::calls);
  }
}

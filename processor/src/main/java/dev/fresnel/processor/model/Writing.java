package dev.fresnel.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A generated mutation.
 *
 * @param form the id of the form of one row; empty if filters find the rows
 * @param list the argument that has a row in each entry, if many are written
 * @param arguments those that the field has beside the ones that its method declares
 */
public record Writing(
    Action action,
    ClassName table,
    String form,
    Optional<String> list,
    Optional<Listing> filters,
    List<WritePlan.Entry> arguments)
    implements Resolution {

  @Override
  public Stream<Invocation> calls() {
    return filters.stream().flatMap(Listing::calls);
  }
}

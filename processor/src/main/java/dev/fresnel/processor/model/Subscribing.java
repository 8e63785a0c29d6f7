package dev.fresnel.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A subscription whose events are broadcast.
 *
 * @param event the Java type of an event
 */
public record Subscribing(
    String topic,
    TypeName event,
    Carrying carrying,
    List<Match> matches,
    boolean exceptSender,
    Optional<Invocation> filter)
    implements Resolution {

  /** An argument that an event's component must equal. */
  public record Match(String argument, String component, Leaf leaf) {}

  /** A subscription field, by the class that declares it. */
  public record Target(ClassName holder, String field) {}

  /** A subscription whose method returns a publisher. */
  public record Published(Invocation call) implements Resolution {
    @Override
    public Stream<Invocation> calls() {
      return Stream.of(call);
    }
  }

  @Override
  public Stream<Invocation> calls() {
    return filter.stream();
  }
}

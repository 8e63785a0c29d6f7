package dev.fresnel.processor.schema;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.report.ProblemReport;
import dev.fresnel.processor.sdl.SdlType;
import dev.fresnel.processor.source.SourceLocation;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Collects the named types of a schema, and reports two different types with the same name. */
final class SdlTypeRegistry {
  private record NameOwner(Object key, String described, SourceLocation location, boolean users) {}

  private final ProblemReport report;
  private final Map<String, NameOwner> owners = new HashMap<>();
  private final Map<String, SdlType> definitions = new HashMap<>();
  private final Deque<Runnable> pending = new ArrayDeque<>();

  SdlTypeRegistry(ProblemReport report, SourceLocation root) {
    this.report = report;
    Stream.of("String", "Int", "Float", "Boolean", "ID", "Query", "Mutation", "Subscription")
        .forEach(name -> owners.put(name, new NameOwner(name, "GraphQL itself", root, false)));
  }

  /** Adds a type of the user's. */
  String declare(String name, ClassName source, Supplier<SdlType> definition) {
    return add(
        name,
        new NameOwner(source, source.canonicalName(), SourceLocation.of(source), true),
        definition);
  }

  /**
   * Adds a type of Fresnel's, once.
   *
   * @param purpose distinguishes the type from another generated type with the same name
   */
  String generate(
      String name, String purpose, SourceLocation location, Supplier<SdlType> definition) {
    return add(
        name, new NameOwner(purpose, "Fresnel, for " + purpose, location, false), definition);
  }

  /** Adds or replaces a type whose name is settled. */
  void put(SdlType definition) {
    definitions.put(definition.name(), definition);
  }

  Optional<SdlType> find(String name) {
    return Optional.ofNullable(definitions.get(name));
  }

  /**
   * Builds the registered types. Building is deferred because types refer to each other
   * recursively.
   */
  Collection<SdlType> finish() {
    while (!pending.isEmpty()) {
      pending.remove().run();
    }
    return definitions.values();
  }

  private String add(String name, NameOwner origin, Supplier<SdlType> definition) {
    NameOwner known = owners.putIfAbsent(name, origin);
    if (known == null) {
      pending.add(() -> report.check(origin.location(), () -> put(definition.get())));
    } else if (!known.key().equals(origin.key())) {
      boolean blameKnown = known.users() && !origin.users();
      report.add(
          blameKnown ? known.location() : origin.location(),
          ProblemMessage.DUPLICATE_TYPE,
          name,
          blameKnown ? origin.described() : known.described());
    }
    return name;
  }
}

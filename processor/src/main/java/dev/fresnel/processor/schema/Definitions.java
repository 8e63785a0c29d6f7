package dev.fresnel.processor.schema;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Report;
import dev.fresnel.processor.sdl.Definition;
import dev.fresnel.processor.source.Site;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The named types of a schema as they are gathered. Each name has one origin. */
final class Definitions {
  private record Origin(Object key, String described, Site site, boolean users) {}

  private final Report report;
  private final Map<String, Origin> origins = new HashMap<>();
  private final Map<String, Definition> definitions = new HashMap<>();
  private final Deque<Runnable> pending = new ArrayDeque<>();

  Definitions(Report report, Site root) {
    this.report = report;
    Stream.of("String", "Int", "Float", "Boolean", "ID", "Query", "Mutation", "Subscription")
        .forEach(name -> origins.put(name, new Origin(name, "GraphQL itself", root, false)));
  }

  /** Adds a type of the user's. */
  String declare(String name, ClassName source, Supplier<Definition> definition) {
    return add(name, new Origin(source, source.canonicalName(), Site.of(source), true), definition);
  }

  /**
   * Adds a type of Fresnel's, once.
   *
   * @param purpose what tells it from another of the same name
   */
  String generate(String name, String purpose, Site site, Supplier<Definition> definition) {
    return add(name, new Origin(purpose, "Fresnel, for " + purpose, site, false), definition);
  }

  /** Adds or replaces a type whose name is settled. */
  void put(Definition definition) {
    definitions.put(definition.name(), definition);
  }

  Optional<Definition> find(String name) {
    return Optional.ofNullable(definitions.get(name));
  }

  /**
   * Builds the types that were asked for. They ask for others, which is why none is built at once.
   */
  Collection<Definition> finish() {
    while (!pending.isEmpty()) {
      pending.remove().run();
    }
    return definitions.values();
  }

  private String add(String name, Origin origin, Supplier<Definition> definition) {
    Origin known = origins.putIfAbsent(name, origin);
    if (known == null) {
      pending.add(() -> report.check(origin.site(), () -> put(definition.get())));
    } else if (!known.key().equals(origin.key())) {
      boolean blameKnown = known.users() && !origin.users();
      report.add(
          blameKnown ? known.site() : origin.site(),
          Message.DUPLICATE_TYPE,
          name,
          blameKnown ? origin.described() : known.described());
    }
    return name;
  }
}

package dev.fresnel.conformance.harness;

import dev.fresnel.runtime.Api;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A schema with its tables and rows, for a static {@code @RegisterExtension} field. Each database
 * is filled when it is first needed, shared by the class's tests, and dropped after them.
 */
public final class Fixture implements AfterAllCallback {
  private final Function<Jdbi, Api> factory;
  private final Consumer<Sandbox> fill;
  private final Map<Database, Client> shared = new EnumMap<>(Database.class);
  private final List<Sandbox> opened = new ArrayList<>();

  private Fixture(Function<Jdbi, Api> factory, Consumer<Sandbox> fill) {
    this.factory = factory;
    this.fill = fill;
  }

  /** A fixture that a {@link Script} fills. */
  public static Fixture of(Function<Jdbi, Api> factory, String script) {
    return new Fixture(factory, sandbox -> sandbox.run(script));
  }

  /** A fixture that code fills. */
  public static Fixture of(Function<Jdbi, Api> factory, Consumer<Sandbox> fill) {
    return new Fixture(factory, fill);
  }

  /** The shared client of one database. */
  public Client on(Database database) {
    return shared.computeIfAbsent(database, this::fresh);
  }

  /** A client with rows of its own, for a test that changes them. */
  public Client fresh(Database database) {
    Sandbox sandbox = new Sandbox(database);
    opened.add(sandbox);
    fill.accept(sandbox);
    return Client.of(factory.apply(sandbox.jdbi()), sandbox);
  }

  @Override
  public void afterAll(ExtensionContext context) {
    // The end of a @Nested class comes here too; the next test then fills its database again.
    opened.forEach(Sandbox::close);
    opened.clear();
    shared.clear();
  }
}

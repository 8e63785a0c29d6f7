package dev.fresnel.conformance.access.layouts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Sandbox;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;

/** One way to lay out the same program: where its records are, and how it spells a table's name. */
record Layout(Placement placement, Spelling spelling) {
  enum Placement {
    SAME_PACKAGE,
    OTHER_PACKAGE,
    NOT_INCLUDED,
    OTHER_MODULE,
    OTHER_MODULE_NOT_INCLUDED
  }

  enum Spelling {
    EXACT,
    UPPER_CASE,
    WITH_SCHEMA
  }

  private static final String IMPORTS =
      """
      import dev.fresnel.annotation.*;
      import java.util.List;
      import org.jspecify.annotations.Nullable;
      """;

  private static final String MARKING =
      """
      @Table @Guard @WriteGuard("CLERK")
      public record Marking(@Id int depotId, @Id int crateId, @Id int tagId,
          @Id @Owner String ownerId, @SoftDelete java.time.@Nullable LocalDateTime deletedAt) {}
      """;

  private static final String DEPOT =
      """
      @GraphQLType @Table
      public record Depot(@Id int depotId, @Owner String ownerId) {
        public interface Relations { @HasMany List<shop.Shop.Crate> crates(); }
      }
      """;

  private static final String SHOP =
      """
      @Schema(include = {%s})
      public interface Shop {
        @GraphQLType @Table @Crud @SearchBy
        record Crate(@Id int depotId, @Id int crateId, @Nullable Integer sealId) {
          public interface Relations {
            @BelongsToMany(%s, from = {"depot_id", "crate_id"}, to = {"depot_id", "tag_id"})
            @Writable({Writable.Operation.CONNECT, Writable.Operation.SYNC})
            List<Tag> tags();
            @Count("tags") int tagCount();
            @BelongsTo({"depotId", "sealId"}) @Writable(Writable.Operation.CONNECT)
            @Nullable Tag seal();
          }
        }
        @GraphQLType @Table record Tag(@Id int depotId, @Id int tagId) {}
      }
      """;

  /** Compiles the program for a sandbox. Its schema class is {@code shop.ShopSchema}. */
  URLClassLoader compile(Sandbox sandbox, Path folder) throws IOException {
    boolean together = placement == Placement.SAME_PACKAGE;
    String markings = together ? "shop" : "markings";
    String depots = together ? "shop" : "depots";
    String included =
        depots
            + ".Depot.class"
            + (placement == Placement.NOT_INCLUDED
                    || placement == Placement.OTHER_MODULE_NOT_INCLUDED
                ? ""
                : ", " + markings + ".Marking.class");
    String marking = write(folder, markings, "Marking", MARKING);
    List<String> sources =
        new ArrayList<>(
            List.of(
                write(folder, depots, "Depot", DEPOT),
                write(folder, "shop", "Shop", SHOP.formatted(included, linkTable(sandbox)))));
    Path library = Files.createDirectories(folder.resolve("library"));
    Path application = Files.createDirectories(folder.resolve("application"));
    if (placement == Placement.OTHER_MODULE || placement == Placement.OTHER_MODULE_NOT_INCLUDED) {
      javac(List.of(marking), library, library);
    } else {
      sources.add(marking);
    }
    javac(sources, library, application);
    return new URLClassLoader(
        new URL[] {library.toUri().toURL(), application.toUri().toURL()},
        Layout.class.getClassLoader());
  }

  private String linkTable(Sandbox sandbox) {
    return switch (spelling) {
      case EXACT -> "table = \"marking\"";
      case UPPER_CASE -> "table = \"MARKING\"";
      case WITH_SCHEMA -> "table = \"marking\", schema = \"" + schema(sandbox) + "\"";
    };
  }

  private static String schema(Sandbox sandbox) {
    return switch (sandbox.database()) {
      case SQLITE -> "main";
      case MARIADB, MYSQL -> sandbox.select("SELECT DATABASE()").get(0);
      default -> sandbox.select("SELECT CURRENT_SCHEMA").get(0);
    };
  }

  private static String write(Path folder, String packageName, String name, String body)
      throws IOException {
    Path file = Files.createDirectories(folder.resolve(packageName)).resolve(name + ".java");
    return Files.writeString(file, "package " + packageName + ";\n" + IMPORTS + body).toString();
  }

  private static void javac(List<String> sources, Path library, Path output) {
    String classPath = library + File.pathSeparator + System.getProperty("java.class.path");
    List<String> arguments =
        new ArrayList<>(
            List.of("-cp", classPath, "-processorpath", classPath, "-d", output.toString()));
    arguments.addAll(sources);
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(status).as(messages.toString(StandardCharsets.UTF_8)).isZero();
  }
}

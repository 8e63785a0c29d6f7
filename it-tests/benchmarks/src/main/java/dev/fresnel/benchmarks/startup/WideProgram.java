package dev.fresnel.benchmarks.startup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A Fresnel program of many tables, each with six columns, filters, sorts, pages and relations to
 * its parent and children in a tree. Only the first, {@code genre}, is asked for.
 */
final class WideProgram {
  static final String MAIN = "wide.Wide";
  static final String SDL = "graphql/wide.graphqls";

  private static final String HEAD =
      """
      package wide;

      import dev.fresnel.annotation.*;
      import java.util.List;
      import org.jspecify.annotations.Nullable;

      """;
  private static final String ROOT =
      """
      @Schema
      public interface Wide {
        static void main(String[] arguments) {
          System.out.println(
              WideSchema.create(org.jdbi.v3.core.Jdbi.create(System.getenv("BENCHMARK_JDBC_URL")))
                  .execute(dev.fresnel.runtime.Request.of(arguments[0]))
                  .json());
        }
      }
      """;
  private static final String GENRE =
      """
      @GraphQLType @Table @SearchBy @SortBy @Paginate
      record Genre(@Id int genreId, @Nullable String name) {}
      """;

  private WideProgram() {}

  /** Writes and compiles the program, and gives the folder of its classes. */
  static Path compile(int tables) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Path.of("target", "wide-" + tables));
    List<Path> sources = new ArrayList<>();
    sources.add(Files.writeString(folder.resolve("Wide.java"), HEAD + ROOT));
    sources.add(Files.writeString(folder.resolve("Genre.java"), HEAD + GENRE));
    for (int n = 1; n < tables; n++) {
      sources.add(
          Files.writeString(folder.resolve("Thing" + n + ".java"), HEAD + thing(n, tables)));
    }
    Path list =
        Files.write(folder.resolve("sources"), sources.stream().map(Path::toString).toList());
    Path classes = Files.createDirectories(folder.resolve("classes"));
    String path = System.getProperty("java.class.path");
    Process javac =
        new ProcessBuilder(
                Startup.tool("javac"),
                "-cp",
                path,
                "-processorpath",
                path,
                "-d",
                classes.toString(),
                "@" + list)
            .inheritIO()
            .start();
    if (javac.waitFor() != 0) {
      throw new IOException("The program in " + folder + " does not compile");
    }
    return classes;
  }

  private static String thing(int n, int tables) {
    StringBuilder relations = new StringBuilder();
    if (n > 1) {
      relations.append("@BelongsTo Thing%d parent();%n".formatted(n / 2));
    }
    for (int child = 2 * n; child <= 2 * n + 1 && child < tables; child++) {
      relations.append(
          "@HasMany(\"parentId\") List<Thing%d> things%d();%n".formatted(child, child));
    }
    return """
        @GraphQLType @Table @SearchBy @SortBy @Paginate
        record Thing%d(
            @Id int id, int parentId, String name, @Nullable String note, int amount, boolean active) {
          interface Relations {
        %s  }
        }
        """
        .formatted(n, relations);
  }
}

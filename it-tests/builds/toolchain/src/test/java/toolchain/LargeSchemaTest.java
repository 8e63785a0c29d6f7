package toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeSchemaTest {
  @TempDir Path folder;

  /** Tables in a chain, so that each filter and each sort leads to all of the others. */
  private Project tables(int count) throws Exception {
    Project project = new Project(folder.resolve("tables" + count));
    project.type("big.Big", "@Schema interface Big {}");
    for (int i = 0; i < count; i++) {
      project.type(
          "big.T" + i,
          """
          /** A table. */
          @GraphQLType @Table("t%1$d") @SearchBy @SortBy @Paginate
          record T%1$d(@Id int id, int nextId, String name, java.time.@Nullable LocalDate made) {
            interface Relations {
              @BelongsTo T%2$d next();
              @HasMany("nextId") @SearchBy @SortBy List<T%3$d> earlier();
            }
          }
          """
              .formatted(i, (i + 1) % count, (i + count - 1) % count));
    }
    return project;
  }

  private static double secondsToCompile(Project project) throws Exception {
    long started = System.nanoTime();
    project.javacOf(Layout.JDK, "-J-Xmx2g").succeeded();
    return (System.nanoTime() - started) / 1e9;
  }

  @Test
  void aThousandTablesCompileAndStart() throws Exception {
    Project thousand = tables(1000);
    System.out.printf("1,000 tables: %.1f s%n", secondsToCompile(thousand));
    if (Boolean.getBoolean("compare")) {
      System.out.printf("100 tables: %.1f s%n", secondsToCompile(tables(100)));
    }

    assertThat(
            thousand.ask(
                "big.BigSchema",
                """
                CREATE TABLE t999 (id INT PRIMARY KEY, next_id INT, name VARCHAR, made DATE);
                CREATE TABLE t0 (id INT PRIMARY KEY, next_id INT, name VARCHAR, made DATE);
                INSERT INTO t999 VALUES (1, 5, 'last', NULL), (2, 6, 'other', NULL);
                INSERT INTO t0 VALUES (5, 0, 'first', NULL), (6, 0, 'second', NULL);
                """,
                """
                { t999s(where: {next: {where: {name: {equal: "first"}}}}, order: [{next: {name: asc}}]) {
                    data { name }
                } }
                """))
        .isEqualTo("{\"data\":{\"t999s\":{\"data\":[{\"name\":\"last\"}]}}}");
  }
}

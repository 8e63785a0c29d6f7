package toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two checks that hold a schema to its clients. */
class ContractTest {
  @TempDir Path folder;

  private Outcome compile(String option, String components) throws Exception {
    Project project = new Project(folder);
    project.type("p.Shop", "@Schema(" + option + ") interface Shop {}");
    project.type(
        "p.Pot", "@GraphQLType @Table @SortBy record Pot(@Id int potId, " + components + ") {}");
    return project.javac("-Afresnel.basedir=" + folder);
  }

  @Test
  void aBreakingChangeFailsTheBuildAndIsNamed() throws Exception {
    Project project = new Project(folder);
    String baseline = "baseline = \"released.graphqls\"";
    compile("", "String glaze, int litres").succeeded();
    project.write(Path.of("released.graphqls"), project.sdl("shop"));

    compile(baseline, "String glaze, int litres, int grams").succeeded();
    assertThat(compile(baseline, "@Nullable String glaze").failed())
        .contains("Shop.java:1: error: [BreakingChange]", "Pot.litres was removed")
        .contains("Pot.glaze changed from String! to String");
  }

  @Test
  void aBaselineThatIsNoValidSchemaIsRefused() throws Exception {
    new Project(folder)
        .write(
            Path.of("old.graphqls"), "type Query { a(in: Loop): Int } input Loop { next: Loop! }");

    assertThat(compile("baseline = \"old.graphqls\"", "String glaze").failed())
        .contains("old.graphqls is not a valid schema", "next");
  }

  @Test
  void aClientsOperationThatNoLongerFitsFailsTheBuildWithItsLine() throws Exception {
    Project project = new Project(folder);
    String operations = "operations = \"client\"";
    project.write(Path.of("client/pots.graphql"), "query Pots {\n  pots { ...Id\n glaze } }");
    project.write(Path.of("client/shared/id.graphql"), "fragment Id on Pot { potId }");

    compile(operations, "String glaze").succeeded();
    assertThat(compile(operations, "String colour").failed())
        .contains("[InvalidOperation]", "pots.graphql:3", "glaze");
  }
}

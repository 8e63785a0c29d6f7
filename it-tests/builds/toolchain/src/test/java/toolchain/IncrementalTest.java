package toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** After each change, a build over the earlier output must equal a clean one. */
class IncrementalTest {
  @TempDir Path folder;

  private interface Build {
    void after(List<Path> changed) throws Exception;
  }

  @Test
  void javacOnTheChangedFilesAlone() throws Exception {
    Project project = new Project(folder.resolve("project"));
    // With nothing left to compile after a deletion, an IDE compiles the root again.
    editAddAndDelete(
        project,
        changed -> {
          if (changed.isEmpty()) {
            for (Path stale : Layout.filesIn(project.classes(), ".class")) {
              if (stale.getFileName().toString().startsWith("Pond")) {
                Files.delete(stale);
              }
            }
          }
          project
              .javacOnly(changed.isEmpty() ? List.of(project.file("p.Farm")) : changed)
              .succeeded();
        });
  }

  @Test
  void mavenWithoutClean() throws Exception {
    Project project = new Project(folder.resolve("project"));
    project.write(Path.of("pom.xml"), ReadmeTest.pom(""));

    editAddAndDelete(project, changed -> project.maven("installed", "compile").succeeded());
  }

  private void editAddAndDelete(Project project, Build build) throws Exception {
    build.after(
        List.of(
            project.type("p.Farm", "@Schema interface Farm {}"),
            project.type("p.Breed", "enum Breed { /** Small. */ BANTAM }"),
            project.type(
                "p.Coop",
                """
                /** A hen house. */
                @GraphQLType @Table @SearchBy record Coop(@Id int coopId, @Nullable String name) {
                  interface Relations { @HasMany List<Hen> hens(); }
                }
                """),
            project.type("p.Hen", "@GraphQLType @Table record Hen(@Id int henId, int coopId) {}")));

    build.after(
        List.of(
            project.type(
                "p.Hen",
                "@GraphQLType @Table record Hen(@Nullable Breed breed, @Id int henId, int coopId) {}")));
    assertThat(sameAsClean(project, "edit")).contains("breed: Breed\n", "Small.", "A hen house.");
    assertThat(
            project.ask(
                "p.FarmSchema",
                """
                CREATE TABLE coop AS SELECT 1 coop_id, 'Red' "NAME";
                CREATE TABLE hen AS SELECT 7 hen_id, 1 coop_id, 'BANTAM' breed
                """,
                "{ coops { hens { breed } } }"))
        .isEqualTo("{\"data\":{\"coops\":[{\"hens\":[{\"breed\":\"BANTAM\"}]}]}}");

    build.after(
        List.of(
            project.type("p.Breed", "enum Breed { /** Tiny. */ BANTAM, SUSSEX }"),
            project.type("p.Pond", "@GraphQLType @Table @SortBy record Pond(@Id int pondId) {}")));
    assertThat(sameAsClean(project, "addition")).contains("ponds(", "SUSSEX", "Tiny.");

    Files.delete(project.file("p.Pond"));
    build.after(List.of());
    assertThat(sameAsClean(project, "deletion")).doesNotContain("Pond");
  }

  private String sameAsClean(Project project, String change) throws Exception {
    Project clean = new Project(folder.resolve(change));
    clean.javacOnly(Layout.filesIn(project.sources(), ".java")).succeeded();

    assertThat(project.sdl("farm")).as("after the " + change).isEqualTo(clean.sdl("farm"));
    return clean.sdl("farm");
  }
}

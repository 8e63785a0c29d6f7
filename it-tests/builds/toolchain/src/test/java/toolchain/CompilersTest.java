package toolchain;

import static org.assertj.core.api.Assertions.assertThat;
import static toolchain.Layout.JDK;
import static toolchain.Layout.PROCESSOR;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompilersTest {
  @TempDir Path folder;

  @Test
  void jdk25GivesTheSameApi() throws Exception {
    Project project = Inventory.inOneModule(folder);

    project.javacOf(Layout.jdk25(), "-Xlint:all", "-Werror").succeeded();
    Inventory.assertSame(project);
  }

  @Test
  void ecjGivesTheSameApi() throws Exception {
    Project project = Inventory.inOneModule(folder);

    project.ecj().succeeded();
    Inventory.assertSame(project);
  }

  @Test
  void jdk25SkipsAProcessorThatIsOnlyOnTheClassPath() throws Exception {
    Project project = new Project(folder).copy("readme");
    String everything = Layout.path(Layout.LIBRARIES, PROCESSOR);

    assertThat(
            Outcome.of(
                    folder,
                    Layout.jdk25().resolve("bin/javac"),
                    "-cp",
                    everything,
                    project.file("hello.Hello"))
                .failed())
        .contains("cannot find symbol", "HelloSchema");
  }

  private Project withABadComponent() throws Exception {
    Project project = new Project(folder);
    project.type(
        "p.Album",
        """
        @GraphQLType @Table record Album(
            @Id int albumId,
            @HasMany List<Album> sequels) {}
        """);
    return project;
  }

  @Test
  void javacPutsAMessageOnTheLineOfItsComponent() throws Exception {
    assertThat(withABadComponent().javac().failed()).contains("Album.java:3: error: [");
  }

  @Test
  void ecjHasNoLineForARecordSoTheMessageNamesTheComponent() throws Exception {
    assertThat(withABadComponent().ecj().failed())
        .contains("[RelationOnComponent]", "(in Album.sequels)");
  }

  @Test
  void anAccessorWrittenByHandKeepsItsComponentsAnnotations() throws Exception {
    assertThat(Inventory.SCHEMA.sdl("inventory"))
        .containsPattern("(?s)type Tool [^}]*  label: String!\n[^}]*  grams: Int\n");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void lombokWorksBeforeOrAfterFresnelAndItsClassesCanBeTypes(boolean first) throws Exception {
    Project project = Inventory.inOneModule(folder);
    project.type(
        "crew.Sailor",
        """
        @GraphQLType @Table @SortBy @lombok.Value
        public class Sailor { @Id int sailorId; @Nullable String name; }
        """);
    project.type(
        "crew.Crew",
        """
        @Schema interface Crew {
          @GraphQLType @lombok.Builder record Boat(int berths) {}
          @Query static Boat boat() { return Boat.builder().berths(4).build(); }
        }
        """);
    String lombok = Layout.jars("lombok");

    project
        .javacOf(
            JDK,
            "-cp",
            Layout.path(Layout.LIBRARIES, lombok),
            "-processorpath",
            first ? Layout.path(lombok, PROCESSOR) : Layout.path(PROCESSOR, lombok))
        .succeeded();

    Inventory.assertSame(project);
    assertThat(
            project.ask(
                "crew.CrewSchema",
                "CREATE TABLE sailor (sailor_id INT, name VARCHAR); INSERT INTO sailor VALUES (1, NULL)",
                "{ boat { berths } sailors { name } }"))
        .isEqualTo("{\"data\":{\"boat\":{\"berths\":4},\"sailors\":[{\"name\":null}]}}");
  }
}

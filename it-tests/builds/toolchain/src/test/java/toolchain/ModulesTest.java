package toolchain;

import static org.assertj.core.api.Assertions.assertThat;
import static toolchain.Layout.LIBRARIES;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModulesTest {
  @TempDir Path folder;

  @Test
  void whatClassFilesLoseCrossesMavenModules() throws Exception {
    assertThat(Inventory.SCHEMA.sdl("inventory"))
        .contains("Something for sale.", "The weight, where it is known.", "The trading name.")
        .contains("For work indoors.", "@deprecated(reason: \"Use INDOOR.\")", "What to end with.")
        .contains("  grams: Int\n", "  city: String\n", "suffix: String", "): [String]!");
    Inventory.assertAnswers(Inventory.SCHEMA, Inventory.RECORDS.classes());
  }

  @Test
  void oneModuleGivesTheSameApiAsTwo() throws Exception {
    Project project = Inventory.inOneModule(folder);

    assertThat(project.javac("-Xlint:all", "-Werror").succeeded()).isEmpty();
    Inventory.assertSame(project);
  }

  @Test
  void recordsThatTheProcessorNeverSawAreRefusedRatherThanGuessed() throws Exception {
    Project records = new Project(folder.resolve("records")).copy("modules/records");
    Project schema = new Project(folder.resolve("schema")).copy("modules/schema");
    records.javac("-proc:none").succeeded();

    assertThat(schema.javac("-cp", Layout.path(records.classes(), LIBRARIES)).failed())
        .contains("Inventory.java:", "[NotCompiled]");
  }

  @Test
  void namedModulesGiveTheSameSdl() throws Exception {
    Project records = new Project(folder.resolve("records")).copy("modules/records");
    Project schema = new Project(folder.resolve("schema")).copy("modules/schema");
    String needs =
        "requires dev.fresnel.runtime; requires org.jspecify; requires org.jdbi.v3.core; requires java.sql;";
    records.write(
        records.file("module-info"), "module records { " + needs + " exports shop.records; }");
    schema.write(schema.file("module-info"), "module api { " + needs + " requires records; }");

    records.javac("-p", LIBRARIES).succeeded();
    schema.javac("-p", Layout.path(records.classes(), LIBRARIES)).succeeded();

    assertThat(schema.classes().resolve("META-INF/graphql/inventory.graphqls"))
        .hasContent(Inventory.SCHEMA.sdl("inventory"));
  }

  @Test
  void aNamedModuleServesItsSchemaWithoutOpeningAnything() throws Exception {
    Project jpms = new Project(Layout.BUILDS.resolve("jpms"));
    String modules =
        Layout.path(jpms.root().resolve("target/jpms-1.jar"), Layout.classPathOf("jpms"));

    assertThat(
            jpms.java(
                    "-p",
                    modules,
                    "--add-modules",
                    "ALL-MODULE-PATH",
                    "-m",
                    "org.example.tides/tides.Tides")
                .succeeded())
        .contains("org.example.tides {\"data\":{\"ports\":[{\"name\":\"Cobh\"}]}}");
  }

  @Test
  void typesOfOneNameInTwoModulesKeepTheirOwnGeneratedClasses() throws Exception {
    Project left = itemModule("left");
    Project right = itemModule("right");

    assertThat(left.ask("left.ShopSchema", "", "{ item { left } }", right.classes()))
        .isEqualTo("{\"data\":{\"item\":{\"left\":1}}}");
    assertThat(left.ask("right.ShopSchema", "", "{ item { right } }", right.classes()))
        .isEqualTo("{\"data\":{\"item\":{\"right\":1}}}");
  }

  private Project itemModule(String name) throws Exception {
    Project project = new Project(folder.resolve(name));
    project.type(name + ".Item", "@GraphQLType record Item(int " + name + ") {}");
    project.type(
        name + ".Shop",
        "@Schema interface Shop { @Query static Item item() { return new Item(1); } }");
    project.javac().succeeded();
    return project;
  }
}

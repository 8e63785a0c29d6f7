package toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README's lines of POM, pasted into an empty project outside the checkout. */
class ReadmeTest {
  @TempDir Path folder;

  static String pom(String more) throws IOException {
    Matcher snippet =
        Pattern.compile("```xml\\R(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Layout.BUILDS.resolve("../../README.md")));
    assertThat(snippet.find()).as("The README has an XML block").isTrue();
    return """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>org.example</groupId><artifactId>hello</artifactId><version>1</version>
          %s%s
        </project>
        """
        .formatted(snippet.group(1), more);
  }

  private void runsAQuery(String localRepository, String more) throws Exception {
    Project project = new Project(folder).copy("readme");
    project.write(Path.of("pom.xml"), pom(more));

    project
        .maven(
            localRepository,
            "compile",
            "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath",
            "-Dmdep.outputFile=classpath")
        .succeeded();
    String libraries = Files.readString(folder.resolve("classpath"));

    assertThat(libraries).doesNotContain("fresnel-processor", "javapoet", "junit");
    assertThat(
            project
                .java("-cp", Layout.path(project.classes(), libraries), "hello.Hello")
                .succeeded())
        .contains("{\"data\":{\"words\":[{\"text\":\"hello\"}]}}");
  }

  @Test
  void runsAQueryOnInstalledJars() throws Exception {
    runsAQuery("installed", "");
  }

  @Test
  void runsAQueryFromAFileRepository() throws Exception {
    runsAQuery(
        "empty",
        "<repositories><repository><id>files</id><url>%s</url></repository></repositories>"
            .formatted(Layout.repository("deployed").toUri()));
  }
}

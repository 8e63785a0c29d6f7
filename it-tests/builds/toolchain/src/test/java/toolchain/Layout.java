package toolchain;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where the run script and Maven have put things. */
final class Layout {
  static final Path BUILDS = Path.of("..").toAbsolutePath().normalize();
  static final Path JDK = Path.of(System.getProperty("java.home"));
  static final String VERSION = System.getProperty("fresnel.version");

  /** What an application compiles and runs with. */
  static final String LIBRARIES = classPathOf("modules/records");

  static final String PROCESSOR =
      jars(
          "fresnel-(processor|annotations)|javapoet|jspecify|graphql-java|java-dataloader|reactive-streams");

  private Layout() {}

  /** One of the script's repositories: installed, deployed or empty. */
  static Path repository(String name) {
    return Path.of(
        Objects.requireNonNull(System.getenv("FRESNEL_BUILDS_WORK"), "Use it-tests/builds/run"),
        name);
  }

  static Path jdk25() {
    String home = System.getenv("JDK25_HOME");
    assumeTrue(home != null, "JDK25_HOME is not set");
    return Path.of(home);
  }

  static String classPathOf(String project) {
    try {
      return Files.readString(BUILDS.resolve(project).resolve("target/classpath"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Those of this project's dependencies whose artifact ids match. */
  static String jars(String artifacts) {
    return Stream.of(classPathOf("toolchain").split(File.pathSeparator))
        .filter(jar -> Path.of(jar).getFileName().toString().matches("(" + artifacts + ")-\\d.*"))
        .collect(Collectors.joining(File.pathSeparator));
  }

  static String path(Object... entries) {
    return Stream.of(entries).map(String::valueOf).collect(Collectors.joining(File.pathSeparator));
  }

  static List<Path> filesIn(Path folder, String suffix) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
    }
  }
}

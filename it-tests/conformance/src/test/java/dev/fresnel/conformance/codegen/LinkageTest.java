package dev.fresnel.conformance.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Reads the class files of all code that the processor generated for this module's programs. */
class LinkageTest {
  private static final Path SOURCES = Path.of("target/generated-test-sources/test-annotations");
  private static final Path CLASSES = Path.of("target/test-classes");

  /** Class files spell class names with slashes, in descriptors and signatures too. */
  private static final Pattern FRESNEL_CLASS = Pattern.compile("dev/fresnel/[\\w/$]+");

  private static final Pattern ALLOWED =
      Pattern.compile(
          "dev/fresnel/(conformance/.*"
              + "|(annotation|runtime|runtime/query|runtime/codegen)/[^/]+"
              + "|annotation/internal/Compiled)");

  @Test
  void generatedCodeLinksOnlyToTheContractAndThePublicApi() throws IOException {
    Map<String, Path> userByClass = new TreeMap<>();
    for (Path file : generatedClassFiles()) {
      FRESNEL_CLASS
          .matcher(Files.readString(file, StandardCharsets.ISO_8859_1))
          .results()
          .forEach(name -> userByClass.put(name.group(), file));
    }

    assertThat(userByClass).containsKey("dev/fresnel/runtime/codegen/TableDef");
    userByClass.keySet().removeIf(ALLOWED.asMatchPredicate());
    assertThat(userByClass).isEmpty();
  }

  private static List<Path> generatedClassFiles() throws IOException {
    try (Stream<Path> files = Files.walk(CLASSES)) {
      return files
          .filter(file -> file.toString().endsWith(".class"))
          .filter(file -> Files.exists(SOURCES.resolve(sourceOf(CLASSES.relativize(file)))))
          .toList();
    }
  }

  private static String sourceOf(Path classFile) {
    return classFile.toString().replaceFirst("(\\$[^/\\\\]*)?\\.class$", ".java");
  }
}

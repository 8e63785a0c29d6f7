package dev.fresnel.processor;

import com.palantir.javapoet.ClassName;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import javax.annotation.processing.ProcessingEnvironment;

/**
 * Lists the types that have generated classes in this output, so that an incremental compilation
 * can regenerate them.
 */
record GeneratedTypeIndex(ProcessingEnvironment environment, ProcessorOutput output) {
  private static final String PATH = "META-INF/fresnel/types";

  /** The types that an earlier compile listed, some of which may be gone. */
  List<ClassName> read() {
    return isGradle()
        ? List.of()
        : output.readEarlierResource(PATH).stream()
            .flatMap(String::lines)
            .map(GeneratedTypeIndex::parse)
            .toList();
  }

  void write(Collection<ClassName> types) {
    if (!isGradle()) {
      output.writeResource(
          PATH,
          types.stream()
              .map(type -> type.packageName() + " " + String.join(" ", type.simpleNames()) + "\n")
              .collect(Collectors.joining()));
    }
  }

  /** Gradle tracks the dependencies of generated files itself, and allows no shared file. */
  private boolean isGradle() {
    return environment.getClass().getName().startsWith("org.gradle.");
  }

  private static ClassName parse(String line) {
    String[] names = line.split(" ", -1);
    return ClassName.get(names[0], names[1], Arrays.copyOfRange(names, 2, names.length));
  }
}

package dev.fresnel.processor;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;

/** Compiles sources with the processors, as strictly as a user could. */
final class Javac {
  private Javac() {}

  static Compilation compile(JavaFileObject... sources) {
    return compile(List.of(), sources);
  }

  static Compilation compile(List<Path> libraries, JavaFileObject... sources) {
    Stream<File> own =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(File::new)
            .filter(File::exists);
    return Compiler.javac()
        .withProcessors(
            new DeclarationProcessor(), new SchemaProcessor(), new UnclaimedAnnotations())
        .withOptions("-Xlint:all,-path,-processing")
        .withClasspath(Stream.concat(own, libraries.stream().map(Path::toFile)).toList())
        .compile(sources);
  }

  /** A source file, with the imports that every test needs on the line of its package. */
  static JavaFileObject source(String name, String body) {
    String imports =
        Stream.of(
                "dev.fresnel.annotation",
                "dev.fresnel.runtime",
                "java.math",
                "java.time",
                "java.util",
                "org.jspecify.annotations")
            .map(each -> " import " + each + ".*;")
            .collect(Collectors.joining());
    return JavaFileObjects.forSourceString(
        name, "package " + name.substring(0, name.lastIndexOf('.')) + ";" + imports + " " + body);
  }

  static String text(Compilation compilation, String path) throws IOException {
    JavaFileObject file =
        compilation.generatedFiles().stream()
            .filter(each -> each.toUri().getPath().endsWith("/" + path))
            .findFirst()
            .orElseThrow(() -> new AssertionError(path + " was not generated"));
    try (InputStream in = file.openInputStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** Writes the classes and resources to a folder. */
  static Path save(Compilation compilation, Path folder) throws IOException {
    for (JavaFileObject file : compilation.generatedFiles()) {
      String path = file.toUri().getPath();
      // A file that a processor only asked for is listed too, as never modified.
      if (path.startsWith("/CLASS_OUTPUT/") && file.getLastModified() > 0) {
        Path target = folder.resolve(path.substring("/CLASS_OUTPUT/".length()));
        Files.createDirectories(target.getParent());
        try (InputStream in = file.openInputStream()) {
          Files.copy(in, target);
        }
      }
    }
    return folder;
  }

  static URLClassLoader load(Path folder) throws IOException {
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, Javac.class.getClassLoader());
  }
}

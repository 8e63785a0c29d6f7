package dev.fresnel.conformance.chinook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.runtime.Api;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;

/** A user's program, compiled by the {@code javac} command with nothing but Fresnel's own jars. */
final class Program {
  private static final List<String> SHARED =
      List.of(
          "dev.fresnel.annotation.Schema",
          "org.jspecify.annotations.Nullable",
          "graphql.GraphQL",
          "org.dataloader.DataLoader",
          "org.reactivestreams.Publisher");
  private static final List<String> RUNTIME =
      List.of("dev.fresnel.runtime.Api", "org.jdbi.v3.core.Jdbi", "org.slf4j.Logger");
  private static final List<String> PROCESSOR =
      List.of("dev.fresnel.processor.SchemaProcessor", "com.palantir.javapoet.JavaFile");

  private Program() {}

  /** Compiles a source whose folder is its package, and gives its schema's {@code create}. */
  static Function<Jdbi, Api> compile(Path source, Path out) throws Exception {
    Process javac =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "javac").toString(),
                "-Xlint:all",
                "-Werror",
                "-processorpath",
                jars(PROCESSOR),
                "-classpath",
                jars(RUNTIME),
                "-d",
                out.toString(),
                source.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(javac.getInputStream().readAllBytes(), UTF_8);
    assertThat(javac.waitFor()).as(output).isZero();

    String folder = source.getParent().getFileName().toString();
    assertThat(out.resolve("graphql/" + folder + ".graphqls")).isNotEmptyFile();
    String factory = folder + "." + source.getFileName().toString().replace(".java", "Schema");
    Class<?> schema =
        new URLClassLoader(new URL[] {out.toUri().toURL()}, Program.class.getClassLoader())
            .loadClass(factory);
    return jdbi -> {
      try {
        return (Api) schema.getMethod("create", Jdbi.class).invoke(null, jdbi);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(factory + ".create failed", e);
      }
    };
  }

  private static String jars(List<String> classes) throws Exception {
    List<String> jars = new ArrayList<>();
    for (String name : Stream.concat(SHARED.stream(), classes.stream()).toList()) {
      URL jar = Class.forName(name).getProtectionDomain().getCodeSource().getLocation();
      jars.add(Path.of(jar.toURI()).toString());
    }
    return String.join(File.pathSeparator, jars);
  }
}

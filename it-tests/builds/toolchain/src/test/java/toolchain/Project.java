package toolchain;

import static toolchain.Layout.JDK;
import static toolchain.Layout.LIBRARIES;
import static toolchain.Layout.PROCESSOR;

import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Request;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** A folder of sources in Maven's layout, and the tools that build it. */
record Project(Path root) {
  static final String IMPORTS =
      "import dev.fresnel.annotation.*; import java.util.*; import org.jspecify.annotations.Nullable; ";

  Path sources() {
    return root.resolve("src/main/java");
  }

  Path classes() {
    return root.resolve("target/classes");
  }

  /** Takes in the sources of projects under it-tests/builds. */
  Project copy(String... projects) throws IOException {
    for (String project : projects) {
      Path from = new Project(Layout.BUILDS.resolve(project)).sources();
      for (Path file : Layout.filesIn(from, ".java")) {
        write(sources().resolve(from.relativize(file)), Files.readString(file));
      }
    }
    return this;
  }

  /** Writes a type, on the first line of its file and with the usual imports. */
  Path type(String name, String declaration) throws IOException {
    String packageName = name.substring(0, name.lastIndexOf('.'));
    return write(file(name), "package " + packageName + "; " + IMPORTS + declaration);
  }

  Path file(String type) {
    return sources().resolve(type.replace('.', '/') + ".java");
  }

  Path write(Path file, String text) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    return Files.writeString(root.resolve(file), text);
  }

  /** Compiles all sources in this process. Of an option given twice, the later counts. */
  Outcome javac(Object... options) throws IOException {
    return javacOnly(Layout.filesIn(sources(), ".java"), options);
  }

  /** Compiles some sources against the classes of the rest, as an IDE does. */
  Outcome javacOnly(List<Path> files, Object... options) throws IOException {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text, true);
    String[] words = Outcome.words(usual(), List.of(options), files).toArray(String[]::new);
    return new Outcome(
        ToolProvider.findFirst("javac").orElseThrow().run(out, out, words), text.toString());
  }

  /** Compiles all sources with the javac of a JDK, in a process of its own. */
  Outcome javacOf(Path jdk, Object... options) throws Exception {
    return Outcome.of(
        root,
        jdk.resolve("bin/javac"),
        "-J-XX:TieredStopAtLevel=1",
        "-J-XX:+UseSerialGC",
        usual(),
        "--release",
        17,
        List.of(options),
        Layout.filesIn(sources(), ".java"));
  }

  Outcome ecj() throws Exception {
    return java("-jar", Layout.jars("ecj"), "-17", "-nowarn", usual(), sources());
  }

  Outcome java(Object... arguments) throws Exception {
    return Outcome.of(root, JDK.resolve("bin/java"), "-XX:TieredStopAtLevel=1", List.of(arguments));
  }

  Outcome maven(String localRepository, Object... arguments) throws Exception {
    String local = "-Dmaven.repo.local=" + Layout.repository(localRepository);
    return Outcome.of(root, "mvn", "-B", "-q", local, List.of(arguments));
  }

  private List<String> usual() throws IOException {
    return Outcome.words(
        List.of("-cp", Layout.path(classes(), LIBRARIES)),
        // ECJ ignores a processor path that comes before the class path.
        List.of("-encoding", "UTF-8", "-processorpath", PROCESSOR),
        List.of("-d", Files.createDirectories(classes())),
        List.of("-s", Files.createDirectories(root.resolve("target/generated"))));
  }

  String sdl(String name) throws IOException {
    return Files.readString(classes().resolve("graphql/" + name + ".graphqls"));
  }

  /** Starts a compiled schema over a new database, and answers a query. */
  String ask(String schemaClass, String sql, String query, Path... moreClasses) throws Exception {
    URL[] urls = new URL[moreClasses.length + 1];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = (i == 0 ? classes() : moreClasses[i - 1]).toUri().toURL();
    }
    try (URLClassLoader loader = new URLClassLoader(urls, Project.class.getClassLoader());
        Handle database = Jdbi.open("jdbc:h2:mem:")) {
      database.createScript(sql).execute();
      Method create =
          Stream.of(loader.loadClass(schemaClass).getDeclaredMethods())
              .filter(method -> method.getName().equals("create"))
              .findFirst()
              .orElseThrow();
      create.setAccessible(true);
      Object api =
          create.getParameterCount() == 0
              ? create.invoke(null)
              : create.invoke(null, Jdbi.create(database.getConnection()));
      return ((Api) api).execute(Request.of(query)).json();
    }
  }
}

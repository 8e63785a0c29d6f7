package dev.fresnel.conformance.docs;

import static java.util.stream.Collectors.joining;

import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Blocks of Java, compiled by the processor as one package with the usual imports. */
record Compilation(boolean succeeded, String messages) {
  private static final Pattern IMPORT = Pattern.compile("^import .*;$", Pattern.MULTILINE);
  private static final String IMPORTS =
      Stream.of(
              "dev.fresnel.annotation.*",
              "dev.fresnel.runtime.*",
              "dev.fresnel.runtime.query.*",
              "dev.fresnel.server.*",
              "dev.fresnel.server.Authenticator",
              "java.io.*",
              "java.math.*",
              "java.net.*",
              "java.time.*",
              "java.util.*",
              "java.util.concurrent.*",
              "javax.sql.DataSource",
              "org.jdbi.v3.core.Handle",
              "org.jdbi.v3.core.Jdbi",
              "org.jspecify.annotations.Nullable")
          .map(name -> "import " + name + ";")
          .collect(joining());

  /**
   * Compiles each text as a file, whose lines are numbered from the page's line that is its key.
   */
  static Compilation of(Map<Integer, String> sources, Path out) {
    String classPath = System.getProperty("java.class.path");
    StringWriter messages = new StringWriter();
    boolean succeeded =
        ToolProvider.getSystemJavaCompiler()
            .getTask(
                messages,
                null,
                null,
                List.of("-classpath", classPath, "-processorpath", classPath, "-d", out.toString()),
                null,
                sources.entrySet().stream()
                    .map(source -> file(source.getKey(), source.getValue()))
                    .toList())
            .call();
    return new Compilation(succeeded, messages.toString());
  }

  private static JavaFileObject file(int line, String text) {
    String imports = IMPORT.matcher(text).results().map(MatchResult::group).collect(joining());

    String source =
        "package page;"
            + IMPORTS
            + imports
            + "\n".repeat(line)
            + IMPORT.matcher(text).replaceAll("");
    return new SimpleJavaFileObject(
        URI.create("string:///page/Block" + line + ".java"), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return source;
      }

      @Override
      public boolean isNameCompatible(String simpleName, Kind other) {
        return other == Kind.SOURCE && !simpleName.endsWith("-info");
      }
    };
  }
}

package dev.fresnel.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.opentest4j.AssertionFailedError;

/**
 * Holds a schema to a file in version control, so that each change to it is seen in review. Run the
 * test with {@code -Dfresnel.updateSnapshots} to write the file.
 *
 * <pre>{@code
 * SchemaSnapshot.assertMatches(Path.of("src/test/resources/music.graphqls"), MusicSchema.sdl());
 * }</pre>
 */
public final class SchemaSnapshot {
  private static final String UPDATE = "fresnel.updateSnapshots";

  private SchemaSnapshot() {}

  /** Fails unless a UTF-8 file has the lines of the SDL. Line endings do not matter. */
  public static void assertMatches(Path snapshot, String sdl) {
    Path file = snapshot.toAbsolutePath();
    try {
      if (!System.getProperty(UPDATE, "false").equals("false")) {
        Files.createDirectories(file.resolveSibling(""));
        Files.writeString(file, sdl);
      } else if (Files.exists(file)) {
        compare(file, Files.readString(file), sdl);
      } else {
        throw new AssertionFailedError(
            "There is no snapshot at " + file + ". Run with -D" + UPDATE + " to write it");
      }
    } catch (IOException e) {
      throw new UncheckedIOException("The snapshot " + file + " cannot be used", e);
    }
  }

  private static void compare(Path file, String saved, String sdl) {
    List<String> expected = lines(saved);
    List<String> actual = lines(sdl);
    if (expected.equals(actual)) {
      return;
    }
    int at = 0;
    while (at < expected.size() && at < actual.size() && expected.get(at).equals(actual.get(at))) {
      at++;
    }
    throw new AssertionFailedError(
        String.join(
            "\n",
            "The schema differs from " + file + ", first at line " + (at + 1) + ":",
            "  snapshot: " + line(expected, at),
            "  schema:   " + line(actual, at),
            "Run with -D" + UPDATE + " to accept the change"),
        String.join("\n", expected),
        String.join("\n", actual));
  }

  private static List<String> lines(String text) {
    return (text.startsWith("\uFEFF") ? text.substring(1) : text).stripTrailing().lines().toList();
  }

  private static String line(List<String> lines, int at) {
    return at < lines.size() ? lines.get(at).strip() : "(the end)";
  }
}

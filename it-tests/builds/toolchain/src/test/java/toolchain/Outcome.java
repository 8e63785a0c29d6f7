package toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** How a program ended, and what it printed. */
record Outcome(int status, String output) {

  /** Runs a command; a collection among its words stands for its items. */
  static Outcome of(Path directory, Object... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(words(command))
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Outcome(process.waitFor(), output);
  }

  static List<String> words(Object... command) {
    return Stream.of(command)
        .flatMap(
            word ->
                word instanceof Collection<?> items
                    ? words(items.toArray()).stream()
                    : Stream.of(word.toString()))
        .toList();
  }

  String succeeded() {
    assertThat(status).as(output).isZero();
    return output;
  }

  String failed() {
    assertThat(status).as(output).isNotZero();
    return output;
  }
}

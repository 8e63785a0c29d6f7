package dev.fresnel.faults.inputs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Jsons;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * No input is the server's fault. A normal run replays the seeds below; with {@code JAZZER_FUZZ=1},
 * Jazzer looks for more. An input's first byte chooses the field or the list.
 */
class FuzzingTest {
  private static List<Trial> trials;

  @BeforeAll
  static void open() {
    trials = List.of(new Trial(Database.H2), new Trial(Database.SQLITE));
  }

  @AfterAll
  static void close() {
    trials.forEach(Trial::close);
  }

  static Stream<byte[]> scalars() {
    return IntStream.range(0, Field.ALL.size())
        .mapToObj(
            i -> {
              Field field = Field.ALL.get(i);
              return seed(i, field.comparable() ? field.ordinary().get(1) : List.of("AA=="));
            });
  }

  static Stream<byte[]> cursors() {
    int keyed = Trial.LISTS.size() - (int) Field.ALL.stream().filter(Field::comparable).count();
    return IntStream.range(0, Trial.LISTS.size())
        .mapToObj(
            i ->
                seed(
                    i,
                    i < keyed
                        ? List.of("1")
                        : List.of(Field.ALL.get(i - keyed).ordinary().get(1).toString(), "1")));
  }

  static Stream<byte[]> keys() {
    return Stream.of(
            "1",
            "a:b",
            "2024-02-29",
            "[\"1\",\"2024-02-29\"]",
            "0a000000-0000-4000-8000-000000000000")
        .map(key -> key.getBytes(UTF_8));
  }

  @MethodSource("scalars")
  @FuzzTest(maxDuration = "40s")
  void anyScalar(byte[] input) {
    Field field = choose(Field.ALL, input);
    onEach(trial -> trial.scalar(field, new String(rest(input), UTF_8)));
  }

  @MethodSource("cursors")
  @FuzzTest(maxDuration = "40s")
  void anyCursor(byte[] input) {
    onEach(trial -> trial.cursor(choose(Trial.LISTS, input), rest(input)));
  }

  @MethodSource("keys")
  @FuzzTest(maxDuration = "40s")
  void anyKeyOrGlobalId(byte[] input) {
    onEach(trial -> trial.globalId(input));
    onEach(trial -> trial.key(new String(input, UTF_8)));
  }

  private static void onEach(Consumer<Trial> attempt) {
    for (Trial trial : trials) {
      trial.findings().clear();
      attempt.accept(trial);
      assertThat(trial.findings()).isEmpty();
    }
  }

  private static byte[] seed(int choice, Object value) {
    return ((char) choice + Jsons.text(value)).getBytes(UTF_8);
  }

  private static <T> T choose(List<T> choices, byte[] input) {
    return choices.get(input.length == 0 ? 0 : Math.floorMod(input[0], choices.size()));
  }

  private static byte[] rest(byte[] input) {
    return Arrays.copyOfRange(input, Math.min(1, input.length), input.length);
  }
}

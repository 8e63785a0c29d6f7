package dev.fresnel.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchemaSnapshotTest {
  private static final String SDL = "type Query {\n  \"Größe\"\n  size: Int\n}\n";

  @TempDir Path folder;

  @AfterEach
  void stopUpdating() {
    System.clearProperty("fresnel.updateSnapshots");
  }

  private Path saved(String text) throws IOException {
    return Files.writeString(folder.resolve("saved.graphqls"), text);
  }

  @Test
  void aSnapshotMatchesAsAnyEditorSavesIt() throws IOException {
    SchemaSnapshot.assertMatches(saved("\uFEFF" + SDL.strip().replace("\n", "\r\n")), SDL);
  }

  @Test
  void aChangeFailsWithItsLineAndLeavesTheFileAlone() throws IOException {
    Path file = saved(SDL);

    assertThatThrownBy(() -> SchemaSnapshot.assertMatches(file, SDL.replace("Int", "Float")))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("line 3", "snapshot: size: Int", "schema:   size: Float");
    assertThatThrownBy(() -> SchemaSnapshot.assertMatches(file, SDL + "scalar Date\n"))
        .hasMessageContainingAll("line 5", "snapshot: (the end)");
    assertThat(Files.readString(file)).isEqualTo(SDL);
  }

  @Test
  void aMissingSnapshotFailsUntilAnUpdateIsAskedFor() throws IOException {
    Path file = folder.resolve("new/pond.graphqls");

    assertThatThrownBy(() -> SchemaSnapshot.assertMatches(file, SDL))
        .hasMessageContaining("-Dfresnel.updateSnapshots");
    System.setProperty("fresnel.updateSnapshots", "");
    SchemaSnapshot.assertMatches(file, SDL);

    assertThat(Files.readString(file)).isEqualTo(SDL);
  }
}

package dev.fresnel.runtime.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** The package that generated code calls. */
class CodegenContractTest {
  private static final Path RECORDED = Path.of("src/test/resources/codegen-signatures.txt");
  private static final Set<String> CURRENT = Signatures.ofPackage("dev.fresnel.runtime.codegen");

  @Test
  void keepsEverySignatureThatWasRecorded() throws IOException {
    assertThat(Signatures.read(RECORDED).stream().filter(line -> !CURRENT.contains(line)))
        .as("signatures that compiled code may link to, but that are gone")
        .isEmpty();
  }

  /** An update only adds lines, so it cannot hide a removal. */
  @Test
  void hasNoSignatureThatIsNotRecorded() throws IOException {
    Set<String> recorded = new TreeSet<>(Signatures.read(RECORDED));
    if ("update".equals(System.getProperty("golden"))) {
      recorded.addAll(CURRENT);
      Files.write(RECORDED, recorded);
    }
    assertThat(CURRENT.stream().filter(line -> !recorded.contains(line)))
        .as("new signatures; run with -Dgolden=update to record them")
        .isEmpty();
  }

  @Test
  void namesNoInternalClassInASignature() {
    assertThat(CURRENT).isNotEmpty().noneMatch(line -> line.contains("internal."));
  }
}

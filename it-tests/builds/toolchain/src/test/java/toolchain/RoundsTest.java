package toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoundsTest {
  @TempDir Path folder;
  private Project project;

  /** Another library's processor, which takes two rounds to write the type that is wanted. */
  @SupportedAnnotationTypes("p.Palette")
  public static final class Slow extends AbstractProcessor {
    private int round;

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment environment) {
      round++;
      if (round == 1) {
        write("Step", "class Step {}");
      } else if (round == 2) {
        write("Colour", "public enum Colour { RED }");
      }
      return false;
    }

    private void write(String name, String declaration) {
      try (Writer out = processingEnv.getFiler().createSourceFile("p." + name).openWriter()) {
        out.write("package p; " + declaration);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @BeforeEach
  void writeASchemaThatNeedsAGeneratedType() throws IOException {
    project = new Project(folder);
    project.type("p.Palette", "@Palette @interface Palette {}");
    project.type("p.Paint", "@GraphQLType public record Paint(List<Colour> colours) {}");
    project.type(
        "p.Studio",
        """
        @Schema public interface Studio {
          @Query static Paint paint() { return new Paint(List.of(Colour.RED)); }
        }
        """);
  }

  @Test
  void aTypeFromAnotherProcessorIsWaitedForAndTheFactoryCanStillBeImported() throws Exception {
    project.type(
        "q.Main", "import p.StudioSchema; class Main { Object api = StudioSchema.create(); }");
    project.write(
        Path.of("slow/META-INF/services", Processor.class.getName()), Slow.class.getName());

    String messages =
        project
            .javac("-processorpath", Layout.path(folder.resolve("slow"), Layout.PROCESSOR))
            .succeeded();

    assertThat(messages).doesNotContain("last round");
    assertThat(project.ask("p.StudioSchema", "", "{ paint { colours } }"))
        .isEqualTo("{\"data\":{\"paint\":{\"colours\":[\"RED\"]}}}");
  }

  @Test
  void aTypeThatNeverComesIsNamed() throws Exception {
    assertThat(project.javac().failed()).containsPattern("\\[MissingType].*Colour");
  }
}

package dev.fresnel.processor.report;

import java.util.Locale;
import javax.tools.Diagnostic;

/** A message of the processor. Its text says what is wrong, and what to write instead. */
public interface MessageTemplate {
  /** The tag that the message begins with. Tags are documented, so they must not change. */
  String tag();

  /** The text, in the syntax of {@link String#format}. */
  String template();

  default Diagnostic.Kind severity() {
    return Diagnostic.Kind.ERROR;
  }

  /** Whether the message fails the compilation. */
  default boolean isError() {
    return severity() == Diagnostic.Kind.ERROR;
  }

  default String format(Object... arguments) {
    return String.format(Locale.ROOT, template(), arguments);
  }
}

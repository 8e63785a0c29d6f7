package dev.fresnel.processor.report;

import dev.fresnel.annotation.internal.Spelling;
import dev.fresnel.processor.source.SourceLocation;
import java.util.Collection;
import java.util.stream.Collectors;

/**
 * A mistake in the user's code. Throwing one abandons the current declaration, but not the others.
 */
public final class CompileProblem extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient SourceLocation location;
  private final transient MessageTemplate kind;

  public CompileProblem(SourceLocation location, MessageTemplate kind, Object... arguments) {
    super("[" + kind.tag() + "] " + kind.format(arguments), null, false, false);
    this.location = location;
    this.kind = kind;
  }

  /**
   * Returns the end of a message about an unknown name: a likely spelling, or else the valid names.
   */
  public static String suggest(String name, Collection<String> known) {
    return Spelling.nearest(name, known)
        .map(nearest -> "Did you mean " + nearest + "?")
        .orElse(
            known.isEmpty()
                ? "It has none."
                : "It has "
                    + known.stream().limit(20).collect(Collectors.joining(", "))
                    + (known.size() > 20 ? " and more." : "."));
  }

  public SourceLocation location() {
    return location;
  }

  public MessageTemplate kind() {
    return kind;
  }

  public String text() {
    return String.valueOf(getMessage());
  }
}

package dev.fresnel.processor.report;

import dev.fresnel.processor.source.Declaration;
import dev.fresnel.processor.source.SourceLocation;
import dev.fresnel.processor.source.UnresolvedTypeException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Collects the problems of one round, without duplicates. */
public final class ProblemReport {
  private final Map<List<Object>, CompileProblem> problems = new LinkedHashMap<>();
  private final Set<SourceLocation> failedDeclarations = new HashSet<>();

  public void add(CompileProblem problem) {
    problems.putIfAbsent(List.of(problem.location(), problem.text()), problem);
    if (problem.kind().isError()) {
      failedDeclarations.add(problem.location().enclosingMember());
    }
  }

  public void add(SourceLocation location, MessageTemplate kind, Object... arguments) {
    add(new CompileProblem(location, kind, arguments));
  }

  /** Runs work on a declaration. If it throws a problem, records that and returns nothing. */
  public <T> Optional<T> attempt(SourceLocation location, Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (CompileProblem problem) {
      add(problem);
      failedDeclarations.add(location.enclosingMember());
      return Optional.empty();
    }
  }

  public void check(SourceLocation location, Runnable check) {
    attempt(
        location,
        () -> {
          check.run();
          return true;
        });
  }

  /**
   * Runs a step, and reports any exception as a problem. An unresolved type is rethrown, since a
   * later round may generate it.
   */
  public void catchUnexpected(SourceLocation location, Runnable step) {
    try {
      check(location, step);
    } catch (UnresolvedTypeException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      add(
          location,
          ProblemMessage.INTERNAL,
          e
              + Arrays.stream(e.getStackTrace())
                  .filter(frame -> frame.getClassName().startsWith("dev.fresnel"))
                  .findFirst()
                  .map(frame -> " at " + frame)
                  .orElse(""));
    }
  }

  /** Applies a function to each declaration, and reports and skips those that have a problem. */
  public <D extends Declaration, T> List<T> mapValid(List<D> declarations, Function<D, T> work) {
    return declarations.stream()
        .flatMap(each -> attempt(each.location(), () -> work.apply(each)).stream())
        .toList();
  }

  /** Whether a declaration or its type has an error. */
  public boolean hasErrorAt(SourceLocation location) {
    return failedDeclarations.contains(location.enclosingMember())
        || failedDeclarations.contains(SourceLocation.of(location.type()));
  }

  public boolean hasErrors() {
    return !failedDeclarations.isEmpty();
  }

  public List<CompileProblem> problems() {
    return List.copyOf(problems.values());
  }
}

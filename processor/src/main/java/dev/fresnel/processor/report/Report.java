package dev.fresnel.processor.report;

import dev.fresnel.processor.source.Declaration;
import dev.fresnel.processor.source.Site;
import dev.fresnel.processor.source.Unresolved;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** The problems of one round, each once. */
public final class Report {
  private final Map<List<Object>, Problem> problems = new LinkedHashMap<>();
  private final Set<Site> faulty = new HashSet<>();

  public void add(Problem problem) {
    problems.putIfAbsent(List.of(problem.site(), problem.text()), problem);
    if (problem.kind().isError()) {
      faulty.add(problem.site().enclosingMember());
    }
  }

  public void add(Site site, Message kind, Object... arguments) {
    add(new Problem(site, kind, arguments));
  }

  /** The result of some work on a declaration; none if it ran into a problem, which is noted. */
  public <T> Optional<T> attempt(Site site, Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (Problem problem) {
      add(problem);
      faulty.add(site.enclosingMember());
      return Optional.empty();
    }
  }

  public void check(Site site, Runnable check) {
    attempt(
        site,
        () -> {
          check.run();
          return true;
        });
  }

  /**
   * Runs a step. Whatever goes wrong in it becomes a problem, but for what may be resolved later.
   */
  public void guard(Site site, Runnable step) {
    try {
      check(site, step);
    } catch (Unresolved e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      add(
          site,
          Message.INTERNAL,
          e
              + Arrays.stream(e.getStackTrace())
                  .filter(frame -> frame.getClassName().startsWith("dev.fresnel"))
                  .findFirst()
                  .map(frame -> " at " + frame)
                  .orElse(""));
    }
  }

  /** The results for those of some declarations that have no problem. */
  public <D extends Declaration, T> List<T> each(List<D> declarations, Function<D, T> work) {
    return declarations.stream()
        .flatMap(each -> attempt(each.site(), () -> work.apply(each)).stream())
        .toList();
  }

  /** Whether a declaration, or its type, was given up on. */
  public boolean isFaulty(Site site) {
    return faulty.contains(site.enclosingMember()) || faulty.contains(Site.of(site.type()));
  }

  public boolean hasErrors() {
    return !faulty.isEmpty();
  }

  public List<Problem> problems() {
    return List.copyOf(problems.values());
  }
}

package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.Viewer;
import dev.fresnel.runtime.internal.error.Faults;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code @Guard}. It admits viewers who are signed in and, if it names roles, have one of them.
 */
public record Guard(List<String> roles, boolean quiet) {

  public static Guard of(String... roles) {
    return new Guard(List.of(roles), false);
  }

  /** Returns a guard that answers with null instead of an error. */
  public Guard orNull() {
    return new Guard(roles, true);
  }

  public boolean admits(Viewer viewer) {
    return viewer.signedIn() && (roles.isEmpty() || !Collections.disjoint(roles, viewer.roles()));
  }

  /** Returns the first guard that does not admit the viewer, or null if all do. */
  public static @Nullable Guard refusing(List<Guard> guards, Viewer viewer) {
    for (int i = 0; i < guards.size(); i++) {
      if (!guards.get(i).admits(viewer)) {
        return guards.get(i);
      }
    }
    return null;
  }

  public static void require(List<Guard> guards, Viewer viewer, String what) {
    if (refusing(guards, viewer) != null) {
      throw Faults.denied(viewer, what);
    }
  }
}

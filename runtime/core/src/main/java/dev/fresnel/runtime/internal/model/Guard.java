package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.Viewer;
import dev.fresnel.runtime.internal.error.Faults;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Admits signed-in viewers, with one of the roles if there are any. */
public record Guard(List<String> roles, boolean quiet) {

  public static Guard of(String... roles) {
    return new Guard(List.of(roles), false);
  }

  /** This guard, denying with a null instead of an error. */
  public Guard orNull() {
    return new Guard(roles, true);
  }

  public boolean admits(Viewer viewer) {
    return viewer.signedIn() && (roles.isEmpty() || !Collections.disjoint(roles, viewer.roles()));
  }

  /** The first of the guards that turns the viewer away. */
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

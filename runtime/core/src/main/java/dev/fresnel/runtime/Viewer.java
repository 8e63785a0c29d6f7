package dev.fresnel.runtime;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Who is asking. Fresnel authenticates nobody: the host says who the viewer is.
 *
 * <pre>{@code
 * request.withViewer(Viewer.of("42", "EDITOR").withAttribute("tenant", "acme"));
 * }</pre>
 */
public final class Viewer {
  private static final Viewer ANONYMOUS = new Viewer(null, Set.of(), Map.of());

  private final @Nullable String id;
  private final Set<String> roles;
  private final Map<String, String> attributes;

  private Viewer(@Nullable String id, Set<String> roles, Map<String, String> attributes) {
    this.id = id;
    this.roles = roles;
    this.attributes = attributes;
  }

  /** The viewer who is not signed in. */
  public static Viewer anonymous() {
    return ANONYMOUS;
  }

  /** A signed-in viewer. */
  public static Viewer of(String id, String... roles) {
    return new Viewer(Objects.requireNonNull(id, "id"), Set.copyOf(Arrays.asList(roles)), Map.of());
  }

  /** A copy with one more fact for rules and policies to read, such as a tenant. */
  public Viewer withAttribute(String name, String value) {
    Map<String, String> more = new HashMap<>(attributes);
    more.put(name, value);
    return new Viewer(id, roles, Map.copyOf(more));
  }

  /** Whether the viewer has an id. */
  public boolean signedIn() {
    return id != null;
  }

  /** The id; null for the anonymous viewer. */
  public @Nullable String id() {
    return id;
  }

  /** The roles. */
  public Set<String> roles() {
    return roles;
  }

  /** Whether the viewer holds a role, by its exact name. */
  public boolean hasRole(String role) {
    return roles.contains(role);
  }

  /** A fact from {@link #withAttribute}, or null. */
  public @Nullable String attribute(String name) {
    return attributes.get(name);
  }

  /** All facts from {@link #withAttribute}. */
  public Map<String, String> attributes() {
    return attributes;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Viewer that
        && Objects.equals(id, that.id)
        && roles.equals(that.roles)
        && attributes.equals(that.attributes);
  }

  @Override
  public int hashCode() {
    return Objects.hash(id, roles, attributes);
  }

  @Override
  public String toString() {
    return id == null ? "anonymous" : id + " " + new TreeSet<>(roles);
  }
}

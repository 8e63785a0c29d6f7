package dev.fresnel.internal.exec;

import dev.fresnel.internal.model.Needs;
import dev.fresnel.internal.model.ObjectType;
import dev.fresnel.internal.model.TableType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields selected on one object type at one place of an operation. */
public final class Scope {

  /** A fragment that is answered later. */
  public record Deferred(@Nullable String label, Scope scope) {}

  private final List<Node> nodes;
  private final List<Deferred> deferred;
  private final List<Node> all;
  private final Map<String, Integer> positions = new HashMap<>();
  private final @Nullable Needs needs;
  private final int keyBytes;

  Scope(List<Node> nodes, List<Deferred> deferred, @Nullable ObjectType<?> type) {
    this.nodes = List.copyOf(nodes);
    this.deferred = List.copyOf(deferred);
    this.all =
        Stream.concat(
                nodes.stream(), deferred.stream().flatMap(later -> later.scope().all.stream()))
            .toList();
    nodes.forEach(node -> positions.put(node.key(), positions.size()));
    Needs wanted = type instanceof TableType<?> table ? new Needs(table) : null;
    if (wanted != null) {
      all.forEach(node -> node.binding().need(wanted));
    }
    needs = wanted;
    keyBytes = nodes.stream().mapToInt(node -> node.jsonKey().length).sum();
  }

  public List<Node> nodes() {
    return nodes;
  }

  public List<Deferred> deferred() {
    return deferred;
  }

  /** The fields, those of deferred fragments included. */
  public List<Node> all() {
    return all;
  }

  /** The index of the field with a response key; negative if there is none. */
  public int position(String key) {
    return positions.getOrDefault(key, -1);
  }

  /** How many bytes the keys of one object take in a response. */
  int keyBytes() {
    return keyBytes;
  }

  /** Whether a field reads the link row through which its parent was reached. */
  public boolean needsLink() {
    return needs != null && needs.needsLink();
  }

  /** What the fields read of a table's rows. It must not be changed. */
  public Needs needs() {
    return Objects.requireNonNull(needs);
  }
}

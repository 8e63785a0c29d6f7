package dev.fresnel.internal.sql;

import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A node of a SQL syntax tree: an expression, a condition or a whole statement. Nodes are immutable
 * and refer to no request or connection. They become text only in a {@link SqlWriter}.
 *
 * <p>The text in a node comes from the runtime and the model. A client's values are always {@link
 * BoundValue}s.
 */
public interface Sql {
  Sql TRUE = of("1 = 1");
  Sql FALSE = of("1 = 0");
  Sql NULL = of("NULL");

  /** Writes this node and its children. */
  void writeTo(SqlWriter out);

  /** Returns a copy of this node in which the function has replaced each direct child. */
  default Sql mapChildren(UnaryOperator<Sql> change) {
    return this;
  }

  /** Returns a copy of this tree with a replacement for every node that equals the target. */
  default Sql replace(Sql target, Sql replacement) {
    return equals(target) ? replacement : mapChildren(child -> child.replace(target, replacement));
  }

  /** Whether this is a condition that is known to be true or false, and never NULL. */
  default boolean isTwoValued() {
    return false;
  }

  /** Constant SQL text. */
  static Sql of(String text) {
    return new SqlText(text);
  }

  /** An operator or function call. The parts take the places of each {@code {}} in the template. */
  static Sql format(String template, Sql... parts) {
    return new SqlTemplate(template, List.of(parts));
  }

  /** Like {@link #format}, but with the same part in every place. */
  static Sql fill(String template, Sql part) {
    int places = 0;
    for (int at = template.indexOf("{}"); at >= 0; at = template.indexOf("{}", at + 2)) {
      places++;
    }
    return new SqlTemplate(template, Collections.nCopies(places, part));
  }

  /** The parts with a separator between them. */
  static Sql join(String separator, List<Sql> parts) {
    return parts.size() == 1 ? parts.get(0) : new SqlList(separator, List.copyOf(parts));
  }

  /** The value itself if there is one, and otherwise a row value such as {@code (a, b)}. */
  static Sql row(List<Sql> parts) {
    return parts.size() == 1 ? parts.get(0) : format("({})", join(", ", parts));
  }

  static Sql equal(Sql left, Sql right) {
    return format("{} = {}", left, right);
  }

  static Sql and(List<Sql> conditions) {
    return LogicalOperation.of(LogicalOperation.Operator.AND, conditions);
  }

  static Sql or(List<Sql> conditions) {
    return LogicalOperation.of(LogicalOperation.Operator.OR, conditions);
  }

  /** The exact complement of a condition: true where the condition is false or NULL. */
  static Sql not(Sql condition) {
    if (condition.equals(TRUE) || condition.equals(FALSE)) {
      return condition.equals(TRUE) ? FALSE : TRUE;
    }
    return condition instanceof Complement complement
        ? complement.condition()
        : new Complement(condition);
  }

  /** Applies a function to each of some nodes, for implementations of {@link #mapChildren}. */
  static List<Sql> map(List<Sql> nodes, UnaryOperator<Sql> change) {
    return nodes.stream().map(change).toList();
  }
}

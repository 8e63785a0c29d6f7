package dev.fresnel.internal.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Recognises the parts of a SQL tree that a planner rewrites. */
public final class SqlPatterns {
  public static final String EQUAL = "{} = {}";
  public static final String IS_NULL = "{} IS NULL";
  public static final String BETWEEN = "({} BETWEEN {} AND {})";

  private SqlPatterns() {}

  /** The template of a node that {@link Sql#format} has made; empty for any other node. */
  public static String template(Sql node) {
    return node instanceof SqlTemplate call ? call.template() : "";
  }

  /** An operand of a node that has a {@link #template}. */
  public static Sql operand(Sql node, int index) {
    return ((SqlTemplate) node).operands().get(index);
  }

  /** Whether any node of a tree passes a test. */
  public static boolean contains(Sql tree, Predicate<Sql> test) {
    return !find(tree, test).isEmpty();
  }

  /** Whether a tree has a column of the table with this alias. */
  public static boolean mentions(Sql tree, String alias) {
    return !columnsOf(tree, alias).isEmpty();
  }

  /** The columns that a tree has of the table with this alias, each once. */
  public static List<Sql> columnsOf(Sql tree, String alias) {
    return find(tree, node -> node instanceof ColumnName column && column.alias().equals(alias));
  }

  private static List<Sql> find(Sql tree, Predicate<Sql> test) {
    List<Sql> found = new ArrayList<>();
    collect(tree, test, found);
    return found;
  }

  private static Sql collect(Sql node, Predicate<Sql> test, List<Sql> found) {
    if (!test.test(node)) {
      node.mapChildren(child -> collect(child, test, found));
    } else if (!found.contains(node)) {
      found.add(node);
    }
    return node;
  }
}

package dev.fresnel.runtime.internal.sql;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * SQL text with its bound values. Text comes from the runtime and the model, never from clients.
 */
public record Sql(String text, List<Bind> binds) {
  public static final Sql TRUE = of("1 = 1");
  public static final Sql FALSE = of("1 = 0");

  /** Beyond this, a run of ANDs or ORs becomes a tree: SQLite refuses expressions 1,000 deep. */
  private static final int LONGEST_RUN = 16;

  /** Gives one parameter its value. */
  @FunctionalInterface
  public interface Bind {
    void apply(PreparedStatement statement, int position) throws SQLException;
  }

  public static Sql of(String text) {
    return new Sql(text, List.of());
  }

  /** A parameter, which equals another of an equal value. */
  public static Sql parameter(@Nullable Object value, Bind bind) {
    return new Sql("?", List.of(new Bound(value, bind)));
  }

  private record Bound(@Nullable Object value, Bind bind) implements Bind {
    @Override
    public void apply(PreparedStatement statement, int position) throws SQLException {
      bind.apply(statement, position);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Bound that && Objects.equals(value, that.value);
    }

    @Override
    public int hashCode() {
      return Objects.hashCode(value);
    }
  }

  /** Puts the parts in place of the {@code {}} of a constant template. */
  public static Sql format(String template, Sql... parts) {
    int length = template.length();
    for (Sql part : parts) {
      length += part.text.length();
    }
    Builder sql = new Builder(length);
    int from = 0;
    for (Sql part : parts) {
      int hole = template.indexOf("{}", from);
      sql.text.append(template, from, hole);
      sql.add(part);
      from = hole + 2;
    }
    sql.text.append(template, from, template.length());
    return sql.build();
  }

  /** Puts one part in place of every {@code {}}. */
  public static Sql fill(String template, Sql part) {
    List<Sql> pieces = Arrays.stream(template.split("\\{}", -1)).map(Sql::of).toList();
    Builder sql = new Builder().add(pieces.get(0));
    pieces.subList(1, pieces.size()).forEach(piece -> sql.add(part).add(piece));
    return sql.build();
  }

  public static Sql join(String separator, List<Sql> parts) {
    return parts.size() == 1 ? parts.get(0) : new Builder().add(separator, parts).build();
  }

  /** The conjunction, in brackets. Every condition is safe to put beside AND, OR and IS. */
  public static Sql and(List<Sql> conditions) {
    return junction(" AND ", conditions, TRUE, FALSE);
  }

  public static Sql or(List<Sql> conditions) {
    return junction(" OR ", conditions, FALSE, TRUE);
  }

  /** The exact complement: true where the condition is false or unknown. */
  public static Sql not(Sql condition) {
    if (condition.equals(TRUE) || condition.equals(FALSE)) {
      return condition.equals(TRUE) ? FALSE : TRUE;
    }
    return format("({}) IS NOT TRUE", condition);
  }

  private static Sql junction(String operator, List<Sql> conditions, Sql neutral, Sql decisive) {
    if (conditions.size() == 1) {
      return conditions.get(0);
    }
    List<Sql> parts = new ArrayList<>(conditions.size());
    for (Sql condition : conditions) {
      if (condition.equals(decisive)) {
        return decisive;
      }
      if (!condition.equals(neutral)) {
        parts.add(condition);
      }
    }
    return parts.isEmpty() ? neutral : tree(operator, parts);
  }

  private static Sql tree(String operator, List<Sql> parts) {
    int size = parts.size();
    if (size > LONGEST_RUN) {
      return tree(
          operator,
          List.of(
              tree(operator, parts.subList(0, size / 2)),
              tree(operator, parts.subList(size / 2, size))));
    }
    return size == 1 ? parts.get(0) : new Builder().add("(").add(operator, parts).add(")").build();
  }

  // Written out, since statements compare their parts often and a record's own methods start
  // slowly.

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sql that && text.equals(that.text) && binds.equals(that.binds);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** Appends pieces. */
  public static final class Builder {
    private final StringBuilder text;
    private List<Bind> binds = List.of();
    private boolean ownsBinds;

    public Builder() {
      this(64);
    }

    private Builder(int length) {
      text = new StringBuilder(length);
    }

    public Builder add(String constant) {
      text.append(constant);
      return this;
    }

    public Builder add(Sql part) {
      text.append(part.text);
      if (binds.isEmpty()) {
        binds = part.binds;
      } else if (!part.binds.isEmpty()) {
        // Most statements have their values in one part, whose list is then shared.
        binds = ownsBinds ? binds : new ArrayList<>(binds);
        ownsBinds = true;
        binds.addAll(part.binds);
      }
      return this;
    }

    public Builder add(String separator, List<Sql> parts) {
      for (int i = 0; i < parts.size(); i++) {
        add(i == 0 ? "" : separator).add(parts.get(i));
      }
      return this;
    }

    public Sql build() {
      ownsBinds = false;
      return new Sql(text.toString(), binds);
    }
  }
}

package dev.fresnel.runtime.codegen;

import dev.fresnel.internal.model.JoinPath;
import dev.fresnel.internal.model.JoinSide;
import java.util.List;
import java.util.function.Supplier;

/**
 * How a relation's two tables are joined. Foreign keys are given by their components' Java names.
 *
 * <pre>{@code
 * JoinDef.belongsTo("authorId")
 * }</pre>
 */
public final class JoinDef {
  /** The columns of a link table that point at one of the two related tables. */
  public static final class LinkColumnsDef {
    private final JoinSide side;

    private LinkColumnsDef(JoinSide side) {
      this.side = side;
    }

    /** Names the column that holds the name of the type that is pointed at. */
    public LinkColumnsDef typeColumn(String column) {
      return new LinkColumnsDef(side.typedBy(column));
    }
  }

  final JoinPath.To route;

  private JoinDef(JoinPath.To route) {
    this.route = route;
  }

  /** The parent holds the foreign key. */
  public static JoinDef belongsTo(String... foreignKey) {
    return belongsTo(List.of(foreignKey), List.of());
  }

  /** The parent holds the foreign key, which points at these components of the related row. */
  public static JoinDef belongsTo(List<String> foreignKey, List<String> references) {
    return new JoinDef(JoinPath.belongsTo(foreignKey, references));
  }

  /** The related rows hold the foreign key. */
  public static JoinDef has(String... foreignKey) {
    return has(List.of(foreignKey), List.of());
  }

  /** The related rows hold the foreign key, which points at these components of the parent. */
  public static JoinDef has(List<String> foreignKey, List<String> references) {
    return new JoinDef(JoinPath.has(foreignKey, references));
  }

  /**
   * The parent holds a polymorphic key, in the components {@code <prefix>Id} and {@code
   * <prefix>Type}.
   */
  public static JoinDef morphTo(String prefix) {
    return new JoinDef(JoinPath.morphTo(prefix));
  }

  /** The related rows hold a polymorphic key. */
  public static JoinDef hasMorph(String prefix) {
    return new JoinDef(JoinPath.morphed(prefix));
  }

  /** A link table holds the keys of both sides. */
  public static JoinDef manyToMany(
      Supplier<? extends TypeDef<?>> linkTable, LinkColumnsDef parent, LinkColumnsDef target) {
    return new JoinDef(
        JoinPath.linked(() -> LinkErrors.follow(linkTable).table(), parent.side, target.side));
  }

  /** Names columns of a link table, as the database spells them. */
  public static LinkColumnsDef columns(String... names) {
    return new LinkColumnsDef(JoinSide.columns(names));
  }
}

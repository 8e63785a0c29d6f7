package dev.fresnel.internal.model;

import dev.fresnel.internal.value.Scalars;
import java.util.List;

/** A row's position among the keys that a search engine has returned. */
public final class SearchRank<T> extends RowAttribute<T, Integer> {
  private final List<Object> keys;

  public SearchRank(TableType<T> table, List<Object> keys) {
    super(table, "(rank)", Scalars.INT);
    this.keys = keys;
  }

  public List<Object> keys() {
    return keys;
  }

  @Override
  public <R> R accept(RowAttribute.Visitor<R> visitor) {
    return visitor.searchRank(this);
  }

  @Override
  public boolean secret(RequestEnvironment environment) {
    return false;
  }
}

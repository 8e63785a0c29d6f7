package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.internal.value.Scalars;
import java.util.List;

/** A row's position among the keys that a search engine has returned. */
public final class SearchRank<T> extends Attribute<T, Integer> {
  private final List<Object> keys;

  public SearchRank(Table<T> table, List<Object> keys) {
    super(table, "(rank)", Scalars.INT);
    this.keys = keys;
  }

  public List<Object> keys() {
    return keys;
  }

  @Override
  public <R> R accept(Attribute.Visitor<R> visitor) {
    return visitor.searchRank(this);
  }

  @Override
  public boolean secret(Environment environment) {
    return false;
  }
}

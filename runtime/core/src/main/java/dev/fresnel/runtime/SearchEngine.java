package dev.fresnel.runtime;

import java.util.List;

/**
 * An outside search engine behind a {@code @FullText} argument. Row rules, filters and paging still
 * apply to what it finds.
 *
 * <pre>{@code
 * class ArticleIndex implements SearchEngine<Integer> {
 *   public List<Integer> search(String text, Viewer viewer) { return index.topIds(text, 1000); }
 * }
 * }</pre>
 *
 * @param <K> the type of the table's key
 */
@FunctionalInterface
public interface SearchEngine<K> {

  /** The keys of the matching rows, best first; at most 10,000. */
  List<K> search(String text, Viewer viewer);
}

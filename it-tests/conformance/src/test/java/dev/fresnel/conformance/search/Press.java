package dev.fresnel.conformance.search;

import dev.fresnel.annotation.FullText;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Table;
import dev.fresnel.runtime.SearchEngine;
import dev.fresnel.runtime.Viewer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema
public interface Press {
  @GraphQLType
  @Table
  record Article(@Id int articleId, int deskId, String title, @Nullable String body) {}

  @GraphQLType
  @Table
  @SearchBy
  record Desk(@Id int deskId) {
    interface Relations {
      @HasMany
      List<Article> articles(@FullText({"title", "body"}) @Nullable String text);
    }
  }

  /** An engine that knows its answers by heart. */
  record Ranking(Map<String, List<Integer>> keys) implements SearchEngine<Integer> {
    @Override
    public List<Integer> search(String text, Viewer viewer) {
      return keys.get(text);
    }
  }

  interface Queries {
    @Query
    @SearchBy
    @SortBy
    @Paginate
    List<Article> search(@FullText({"title", "body"}) String text);

    @Query
    List<Article> stemmed(@FullText(value = "title", language = "english") String text);

    @Query
    @SearchBy
    @SortBy
    @Paginate
    List<Article> ranked(@FullText(engine = Ranking.class) String text);

    @Query
    @Paginate(Paginate.Style.CURSOR)
    List<Article> rankedFeed(@FullText(engine = Ranking.class) String text);
  }
}

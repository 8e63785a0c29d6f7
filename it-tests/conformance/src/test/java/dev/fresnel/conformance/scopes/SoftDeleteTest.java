package dev.fresnel.conformance.scopes;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import org.junit.jupiter.api.extension.RegisterExtension;

class SoftDeleteTest {
  @RegisterExtension static final Fixture BLOG = BlogRows.fixture();

  @OnEachDatabase
  void deletedRowsAreLeftOutAtTheRoot(Client client) {
    client
        .query(
            "{ posts { data { postId } paginatorInfo { total } } post(postId: 3) { title }"
                + " postCount }")
        .hasValues("posts.data.postId", 1, 2, 4, 5)
        .has("posts.paginatorInfo.total", "4")
        .has("post", "null")
        .has("postCount", "4");
  }

  @OnEachDatabase
  void deletedRowsAreLeftOutOfEveryKindOfRelation(Client client) {
    client
        .query(
            """
            { writers { posts { postId } bestPost { postId } topics { name } postCount viewTotal }
              topics { posts { postId } }
              post(postId: 5) { writer { name } } }\
            """)
        .hasValues("writers.posts.postId", 1, 2, 4)
        .hasValues("writers.bestPost.postId", 1, 4, null)
        .hasValues("writers.topics.name", "grain", "baking")
        .hasValues("writers.postCount", 2, 1, 0)
        .hasValues("writers.viewTotal", 120, 0, 0)
        .hasValues("topics.posts.postId", 2, 1)
        .has("post.writer", "null");
  }

  @OnEachDatabase
  void deletedRowsCountForNothingInFiltersAndSorts(Client client) {
    client
        .query(
            """
            { silent: writers(where: {posts: {notExists: true}}) { name }
              two: writers(where: {posts: {count: {equal: 2}}}) { name }
              fiery: writers(where: {topics: {where: {name: {equal: "fire"}}}}) { name }
              byViews: writers(order: [{posts: {views: desc}}]) { name }
              byWriter: posts(order: [{nullsLast: {writer: {name: desc}}}]) { data { postId } } }\
            """)
        .hasValues("silent.name", "Dan")
        .hasValues("two.name", "Ann")
        .hasValues("fiery.name")
        .hasValues("byViews.name", "Bob", "Dan", "Ann")
        .hasValues("byWriter.data.postId", 4, 1, 2, 5);
  }

  @OnEachDatabase
  void trashedShowsDeletedRowsWhereItIsOffered(Client client) {
    client
        .query(
            """
            { all: posts(trashed: WITH) { paginatorInfo { total } }
              bin: posts(trashed: ONLY) { data { postId } }
              post(postId: 3, trashed: WITH) { deletedAt }
              postCount(trashed: ONLY)
              writers { bin: posts(trashed: ONLY) { postId } kept: posts(trashed: WITHOUT) { postId } } }\
            """)
        .has("all.paginatorInfo.total", "6")
        .hasValues("bin.data.postId", 3, 6)
        .hasValues("post.deletedAt", "2024-01-01T00:00:00Z")
        .has("postCount", "2")
        .hasValues("writers.bin.postId", 3, 6)
        .hasValues("writers.kept.postId", 1, 2, 4);
    client.query("{ writers(trashed: WITH) { name } }").wasRefused("BAD_USER_INPUT");
  }

  @OnEachDatabase
  void trashedHoldsForItsOwnFieldOnly(Client client) {
    client
        .query(
            "{ posts(trashed: WITH, where: {writer: {where: {posts: {count: {equal: 2}}}}}) { data"
                + " { postId writer { postCount } } } }")
        .hasValues("posts.data.postId", 1, 2, 3)
        .hasValues("posts.data.writer.postCount", 2, 2, 2);
  }
}

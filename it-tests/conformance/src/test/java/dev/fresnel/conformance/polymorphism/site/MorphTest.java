package dev.fresnel.conformance.polymorphism.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.RegisterExtension;

class MorphTest {
  @RegisterExtension static final Fixture SITE = Fixture.of(SiteSchema::create, Site.ROWS);

  @OnEachDatabase
  void aSearchSpansArticlesAndPagesAndOnlyArticlesHaveComments(Client client) {
    client
        .query(
            """
            { search(text: "glass", order: [{title: asc}]) {
                data {
                  ... on Content { title }
                  ... on Commentable { comments { data { text subject { title } } } } }
                paginatorInfo { total } } }
            """)
        .hasData(
            """
            {search: {data: [{title: 'About'}, {title: 'Lenses', comments: {data: [
                {text: 'clear', subject: {title: 'Lenses'}},
                {text: 'agreed', subject: {title: 'Lenses'}}]}}],
              paginatorInfo: {total: 2}}}
            """)
        .tookAtMost(4);
  }

  @OnEachDatabase
  void morphToTellsTypesOfOneKeyApartAndIsNullForNoRow(Client client) {
    client
        .query("{ comments { subject { title ... on Video { seconds } } } }")
        .hasData(
            """
            {comments: [{subject: {title: 'Lenses'}}, {subject: {title: 'Lighthouse', seconds: 90}},
              {subject: {title: 'Lenses'}}, {subject: null}, {subject: null}]}
            """)
        .tookAtMost(3);
  }

  @OnEachDatabase
  void morphToAUnionLeavesOutDeletedRowsAndNullKeys(Client client) {
    client
        .query("{ images { shownOn { __typename } } }")
        .hasValues("images.shownOn.__typename", "Article", "Page", null, null)
        .tookAtMost(3);
    client
        .query("{ images(where: {shownOn: {notExists: true}}) { url } }")
        .hasValues("images.url", "old.png", "free.png")
        .tookAtMost(1);
  }

  @OnEachDatabase
  void withTakesAMorphTo(Client client) {
    client
        .query("{ comments { heading } }")
        .hasValues(
            "comments.heading",
            "Re: Lenses",
            "Re: Lighthouse",
            "Re: Lenses",
            "Re: null",
            "Re: null")
        .tookAtMost(3);
  }

  @OnEachDatabase
  void morphOneAndMorphToManyMatchTypeAndKey(Client client) {
    client
        .query("{ contents { title cover { url } tags { tagId } } }")
        .hasData(
            """
            {contents: [
              {title: 'Lenses', cover: {url: 'a.png'}, tags: [{tagId: 'optics'}]},
              {title: 'About', cover: {url: 'p.png'}, tags: [{tagId: 'sea'}]},
              {title: 'Lighthouse', cover: null, tags: [{tagId: 'optics'}, {tagId: 'sea'}]},
              {title: 'Mirrors', cover: null, tags: [{tagId: 'optics'}]}]}
            """)
        .tookAtMost(7);
  }

  @OnEachDatabase
  void morphManyIsSortedPagedAndCountedPerParent(Client client) {
    client
        .query(
            "{ discussions { commentCount comments(first: 1, order: [{text: asc}]) { data { text }"
                + " paginatorInfo { total } } } }")
        .hasValues("discussions.commentCount", 2, 1, 0)
        .hasValues("discussions.comments.data.text", "agreed", "bright")
        .hasValues("discussions.comments.paginatorInfo.total", 2, 1, 0)
        .tookAtMost(7);
  }

  @OnEachDatabase
  void twoTagsThatShareASubjectEachGetAFullMixedPage(Client client) {
    client
        .query(
            "{ tags { uses videos { title } subjects(first: 2, order: [{title: desc}]) { data {"
                + " title } paginatorInfo { total } } } }")
        .hasValues("tags.uses", 0, 3, 2)
        .hasValues("tags.videos.title", "Lighthouse", "Lighthouse")
        .hasValues("tags.subjects.data.title", "Mirrors", "Lighthouse", "Lighthouse", "About")
        .hasValues("tags.subjects.paginatorInfo.total", 0, 3, 2)
        .tookAtMost(5);
  }

  @OnEachDatabase
  void everyMorphRelationFilters(Client client) {
    client
        .query(
            """
            { to: comments(where: {subject: {where: {title: {equal: "Lighthouse"}}}}) { text }
              notTo: comments(where: {not: {subject: {where: {title: {equal: "Lenses"}}}}}) { text }
              one: contents(where: {cover: {where: {url: {equal: "p.png"}}}}) { title }
              many: discussions(where: {comments: {count: {equal: 1}}}) { title }
              linked: contents(where: {tags: {where: {tagId: {equal: "sea"}}}}) { title }
              back: tags(where: {subjects: {count: {equal: 2}}}) { tagId }
              chain: tags(where: {subjects: {where: {cover: {where: {url: {equal: "a.png"}}}}}}) { tagId } }
            """)
        .hasValues("to.text", "bright")
        .hasValues("notTo.text", "bright", "orphan", "stray")
        .hasValues("one.title", "About")
        .hasValues("many.title", "Lighthouse")
        .hasValues("linked.title", "About", "Lighthouse")
        .hasValues("back.tagId", "sea")
        .hasValues("chain.tagId", "optics")
        .tookAtMost(7);
  }

  @OnEachDatabase
  void morphRelationsSortWithoutDroppingARow(Client client) {
    client
        .query(
            """
            { to: comments(order: [{subject: {title: desc}}]) { commentId }
              one: contents(order: [{cover: {url: desc}}]) { title }
              many: discussions(order: [{commentCount: asc}]) { title }
              back: tags(order: [{uses: desc}]) { tagId } }
            """)
        .hasValues("to.commentId", 4, 5, 2, 1, 3)
        .hasValues("one.title", "Lighthouse", "Mirrors", "About", "Lenses")
        .hasValues("many.title", "Mirrors", "Lighthouse", "Lenses")
        .hasValues("back.tagId", "optics", "sea", "a:b")
        .tookAtMost(4);
  }

  @OnEachDatabase
  void aTypedQueryOverAnInterfaceIsOneMixedList(Client client) {
    client
        .query(
            "{ titled(prefix: \"L\", order: [{title: desc}]) { data { __typename } paginatorInfo {"
                + " total } } }")
        .hasValues("titled.data.__typename", "Video", "Article")
        .has("titled.paginatorInfo.total", "2")
        .tookAtMost(2);
  }

  @OnEachDatabase
  void moreRowsTakeNoMoreStatements(Database database) {
    Client client = SITE.fresh(database);
    String query =
        "{ comments { subject { commentCount ... on Content { cover { url } tags { uses } } } } }";
    int few = client.query(query).hasNoErrors().statements().size();
    client
        .sandbox()
        .insert("video", IntStream.range(10, 210).mapToObj(i -> List.of(i, "v" + i, i)).toList())
        .insert(
            "remark",
            IntStream.range(10, 210).mapToObj(i -> List.of(i, "c" + i, "clip", i)).toList());
    assertThat(client.query(query).hasNoErrors().tookAtMost(few).at("comments")).hasSize(205);
  }
}

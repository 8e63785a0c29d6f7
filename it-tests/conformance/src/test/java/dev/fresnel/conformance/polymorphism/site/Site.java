package dev.fresnel.conformance.polymorphism.site;

import dev.fresnel.annotation.Count;
import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.FullText;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Hidden;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Interface;
import dev.fresnel.annotation.MorphMany;
import dev.fresnel.annotation.MorphOne;
import dev.fresnel.annotation.MorphTo;
import dev.fresnel.annotation.MorphToMany;
import dev.fresnel.annotation.Node;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SoftDelete;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.StoredAs;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Union;
import dev.fresnel.annotation.With;
import dev.fresnel.runtime.query.Select;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Articles, pages and videos. Only some take comments, and a comment points back at its subject.
 */
@Schema
interface Site {
  @Interface
  @Node
  sealed interface Content permits Article, Page, Video {
    String title();

    interface Relations {
      @MorphOne("subject")
      @Nullable Image cover();

      @MorphToMany(table = "tagging", from = "subject_id", fromType = "subject_type", to = "tag_id")
      List<Tag> tags();
    }
  }

  @Interface
  sealed interface Commentable permits Article, Video {
    String title();

    interface Relations {
      @MorphMany("subject")
      @SearchBy
      @SortBy
      @Paginate
      List<Comment> comments();

      @Count("comments")
      int commentCount();
    }
  }

  @Union
  sealed interface Hit permits Article, Page {}

  @GraphQLType
  @Table
  record Article(@Id int articleId, String title, String body)
      implements Content, Commentable, Hit {}

  @GraphQLType
  @Table
  record Page(
      @Id int pageId,
      String title,
      String body,
      @Hidden @SoftDelete @Nullable LocalDateTime deletedAt)
      implements Content, Hit {}

  @GraphQLType
  @Table
  @StoredAs("clip")
  record Video(@Id long videoId, String title, int seconds) implements Content, Commentable {}

  @GraphQLType
  @Table("remark")
  record Comment(
      @Id int commentId, String text, @Hidden String subjectType, @Hidden int subjectId) {
    interface Relations {
      @MorphTo
      @Nullable Commentable subject();
    }

    @Field
    static String heading(@With @Nullable Commentable subject) {
      return "Re: " + (subject == null ? null : subject.title());
    }
  }

  @GraphQLType
  @Table
  record Image(
      @Id int imageId, String url, @Nullable String subjectType, @Nullable Integer subjectId) {
    interface Relations {
      @MorphTo("subject")
      @Nullable Hit shownOn();
    }
  }

  @GraphQLType
  @Table
  @Node
  record Tag(@Id String tagId) {
    interface Relations {
      @MorphToMany(table = "tagging", from = "tag_id", to = "subject_id", toType = "subject_type")
      @SearchBy
      @SortBy
      @Paginate
      List<Content> subjects();

      @MorphToMany(table = "tagging", from = "tag_id", to = "subject_id", toType = "subject_type")
      List<Video> videos();

      @Count("subjects")
      int uses();
    }
  }

  @GraphQLType
  @Table
  @Node
  record Revision(@Id int articleId, @Id String label) {}

  interface Queries {
    @Query
    @SortBy
    @Paginate
    List<Hit> search(@FullText({"title", "body"}) String text);

    @Query
    @SearchBy
    @SortBy
    List<Content> contents();

    @Query
    @SearchBy
    @SortBy
    List<Commentable> discussions();

    @Query
    @SearchBy
    @SortBy
    List<Comment> comments();

    @Query
    @SearchBy
    List<Image> images();

    @Query
    @SearchBy
    @SortBy
    List<Tag> tags();

    @Query
    List<Revision> revisions();

    @Query
    @SortBy
    @Paginate
    static Select<Content> titled(String prefix) {
      return Site_ContentTable.ROWS.where(Site_ContentTable.TITLE.startsWith(prefix));
    }
  }

  String ROWS =
      """
      CREATE TABLE article (article_id INT PRIMARY KEY, title VARCHAR(40) NOT NULL, body TEXT NOT NULL);
      CREATE TABLE page (page_id INT PRIMARY KEY, title VARCHAR(40) NOT NULL, body TEXT NOT NULL,
        deleted_at TIMESTAMP);
      [MARIADB] CREATE FULLTEXT INDEX article_text ON article (title, body);
      [MARIADB] CREATE FULLTEXT INDEX page_text ON page (title, body);
      CREATE TABLE video (video_id BIGINT PRIMARY KEY, title VARCHAR(40) NOT NULL, seconds INT NOT NULL);
      CREATE TABLE remark (comment_id INT PRIMARY KEY, text VARCHAR(40) NOT NULL,
        subject_type VARCHAR(10) NOT NULL, subject_id INT NOT NULL);
      CREATE TABLE image (image_id INT PRIMARY KEY, url VARCHAR(40) NOT NULL,
        subject_type VARCHAR(10), subject_id INT);
      CREATE TABLE tag (tag_id VARCHAR(10) PRIMARY KEY);
      CREATE TABLE tagging (tag_id VARCHAR(10), subject_type VARCHAR(10), subject_id INT);
      CREATE TABLE revision (article_id INT, label VARCHAR(10), PRIMARY KEY (article_id, label));
      INSERT INTO article VALUES (1, 'Lenses', 'glass bends light'), (2, 'Mirrors', 'silver backs');
      INSERT INTO page VALUES (1, 'About', 'notes on glass', NULL),
        (2, 'Legacy', 'older glass', '2020-01-01 00:00:00');
      INSERT INTO video VALUES (1, 'Lighthouse', 90);
      INSERT INTO remark VALUES (1, 'clear', 'Article', 1), (2, 'bright', 'clip', 1),
        (3, 'agreed', 'Article', 1), (4, 'orphan', 'Article', 9), (5, 'stray', 'Podcast', 1);
      INSERT INTO image VALUES (1, 'a.png', 'Article', 1), (2, 'p.png', 'Page', 1),
        (3, 'old.png', 'Page', 2), (4, 'free.png', NULL, NULL);
      INSERT INTO tag VALUES ('optics'), ('sea'), ('a:b');
      INSERT INTO tagging VALUES ('optics', 'Article', 1), ('optics', 'Article', 2),
        ('optics', 'clip', 1), ('sea', 'clip', 1), ('sea', 'Page', 1), ('sea', 'Page', 2);
      INSERT INTO revision VALUES (1, 'v:1,é'), (1, 'v2');
      """;
}

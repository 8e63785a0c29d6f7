package dev.fresnel.conformance.streams;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.Broadcast;
import dev.fresnel.annotation.Context;
import dev.fresnel.annotation.Count;
import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.Eq;
import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Guard;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Mutation;
import dev.fresnel.annotation.Owner;
import dev.fresnel.annotation.Policy;
import dev.fresnel.annotation.ReadOnly;
import dev.fresnel.annotation.RowRule;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.Subscription;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.With;
import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.ErrorCode;
import dev.fresnel.runtime.Topic;
import dev.fresnel.runtime.Viewer;
import dev.fresnel.runtime.query.Condition;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Notices on boards, private letters, and stories that only their writer sees until published. */
@Schema(include = Town.class)
interface Town {
  String TABLES =
      """
      CREATE TABLE board (board_id INT PRIMARY KEY, name VARCHAR(20) NOT NULL);
      CREATE TABLE notice (notice_id SERIAL PRIMARY KEY, board_id INT NOT NULL,
        text VARCHAR(20) NOT NULL, fee NUMERIC(6, 2), source VARCHAR(20));
      CREATE TABLE letter (letter_id SERIAL PRIMARY KEY, board_id INT NOT NULL,
        owner_id VARCHAR(9) NOT NULL, text VARCHAR(20) NOT NULL);
      CREATE TABLE story (story_id INT PRIMARY KEY, writer VARCHAR(9) NOT NULL,
        published BOOLEAN NOT NULL, text VARCHAR(20) NOT NULL);
      CREATE TABLE parcel (parcel_id INT PRIMARY KEY, grade CHAR(8) NOT NULL);
      INSERT INTO board VALUES (1, 'Hall'), (2, 'Inn');
      """;

  record Tenant(String name) {}

  @GraphQLType
  @Table
  record Board(@Id int boardId, String name) {
    interface Relations {
      @HasMany
      List<Letter> letters();

      @Count("letters")
      int letterCount();
    }
  }

  @GraphQLType
  @Table
  @Crud
  @Broadcast(value = "noticePosted", on = Crud.Operation.CREATE)
  @Broadcast(value = "noticeChanged")
  record Notice(
      @Id @ReadOnly int noticeId,
      int boardId,
      String text,
      @Nullable BigDecimal fee,
      @Guard("CLERK") @Nullable String source) {
    interface Relations {
      @BelongsTo
      Board board();
    }

    @Field
    static String reader(Viewer viewer) {
      return viewer.id() + "/" + viewer.attribute("desk");
    }

    @Field
    static String tenant(@Context Tenant tenant) {
      return tenant.name();
    }

    @Field
    static String language(Locale locale) {
      return locale.getLanguage();
    }

    @Field
    static String marked(@With String text, String mark) {
      return text + mark;
    }
  }

  @GraphQLType
  @Table
  @Crud
  @Broadcast("letterChanged")
  record Letter(
      @Id @ReadOnly int letterId,
      int boardId,
      @Owner(except = "CLERK") String ownerId,
      String text) {}

  @GraphQLType
  @Table
  @Crud
  @Broadcast("storyChanged")
  record Story(@Id int storyId, String writer, boolean published, String text) {
    @RowRule
    static Condition<Story> publishedOrMine(Viewer viewer) {
      return Town_StoryTable.PUBLISHED.equal(true).or(Town_StoryTable.WRITER.isViewer(viewer));
    }
  }

  @GraphQLType
  record Digest(List<Story> stories) {}

  enum Grade {
    LIGHT,
    HEAVY
  }

  @GraphQLType
  @Table
  @Crud
  @Broadcast("parcelChanged")
  record Parcel(@Id int parcelId, Grade grade) {}

  interface Subscriptions {
    @Subscription(topic = "board.{boardId}", exceptSender = true)
    Notice noticePosted(int boardId);

    @Subscription
    Notice noticeChanged(@Eq @Nullable String text, @Eq @Nullable BigDecimal fee);

    @Subscription(topic = "noticeChanged", filter = Mentions.class)
    Notice mentioned(String sign);

    @Subscription(topic = "noticeChanged")
    @Guard("CLERK")
    Notice audited();

    @Subscription(topic = "noticeChanged")
    @Policy(Members.class)
    @Nullable Notice forMembers(@Eq int boardId);

    @Subscription(topic = "noticeChanged")
    @Policy(value = Members.class, orNull = true)
    @Nullable Notice quietly(@Eq int boardId);

    @Subscription
    Letter letterChanged();

    @Subscription
    Story storyChanged();

    @Subscription
    Digest digested();

    @Subscription(topic = "parcel.{grade}")
    Parcel parcelChanged(Grade grade);
  }

  final class Mentions {
    static boolean passes(Notice notice, Viewer viewer, String sign) {
      if (notice.text().contains("boom")) {
        throw new IllegalStateException("The filter has failed, as the test has asked");
      }
      return notice.text().contains(sign + viewer.id());
    }
  }

  final class Members {
    static boolean allows(Viewer viewer, int boardId, Handle handle) {
      return handle
          .select("SELECT name FROM board WHERE board_id = ?", boardId)
          .mapTo(String.class)
          .one()
          .equals(viewer.attribute("club"));
    }
  }

  final class Mutations {
    @Mutation
    @Broadcast("noticeChanged")
    static List<Notice> announce(List<String> texts) {
      return texts.stream().map(text -> new Notice(0, 1, text, null, null)).toList();
    }

    @Mutation
    static @Nullable Boolean post(
        String text, boolean fail, @Broadcast("noticePosted") Topic<Notice> topic) {
      topic.publish(new Notice(0, 1, text, null, null));
      if (fail) {
        throw new ClientException(ErrorCode.CONFLICT, "No room");
      }
      return true;
    }
  }
}

package dev.fresnel.conformance.access.snapshots;

import dev.fresnel.annotation.Cached;
import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Interface;
import dev.fresnel.annotation.Owner;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Parent;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.RowRule;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SoftDelete;
import dev.fresnel.annotation.Subscription;
import dev.fresnel.annotation.Table;
import dev.fresnel.runtime.Viewer;
import dev.fresnel.runtime.query.Condition;
import java.time.LocalDateTime;
import java.util.List;
import java.util.concurrent.Flow;
import java.util.concurrent.SubmissionPublisher;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Records that hold rows in each way that there is, as events and as cached values. */
@Schema(include = Gazette.class)
interface Gazette {
  String TABLES =
      """
      CREATE TABLE report (report_id INT PRIMARY KEY, writer VARCHAR(9) NOT NULL,
        published BOOLEAN NOT NULL, text VARCHAR(20) NOT NULL, deleted_at TIMESTAMP);
      CREATE TABLE tip (tip_id INT PRIMARY KEY, owner_id VARCHAR(9) NOT NULL, text VARCHAR(20) NOT NULL);
      """;

  SubmissionPublisher<Issue> PRESS = new SubmissionPublisher<>(Runnable::run, 16);

  @Interface
  sealed interface Piece permits Report, Tip {
    String text();
  }

  @GraphQLType
  @Table
  record Report(
      @Id int reportId,
      String writer,
      boolean published,
      String text,
      @SoftDelete @Nullable LocalDateTime deletedAt)
      implements Piece {
    @RowRule
    static Condition<Report> publishedOrMine(Viewer viewer) {
      return Gazette_ReportTable.PUBLISHED
          .equal(true)
          .or(Gazette_ReportTable.WRITER.isViewer(viewer));
    }
  }

  @GraphQLType
  @Table
  record Tip(@Id int tipId, @Owner String ownerId, String text) implements Piece {}

  @GraphQLType
  record Section(List<Report> reports) {}

  @GraphQLType
  record Issue(@Nullable Report lead, List<Section> sections, List<Piece> pieces) {
    @Field
    @Paginate
    static List<Report> paged(@Parent Issue issue) {
      return issue.sections().get(0).reports();
    }
  }

  @GraphQLType
  record Headline(Report report) {}

  @GraphQLType
  record Flash(List<Headline> headlines) {}

  interface Events {
    @Subscription
    Issue issued();

    @Subscription
    Flash flashed();
  }

  final class Roots {
    private Roots() {}

    @Subscription
    static Flow.Publisher<Issue> printed() {
      return PRESS;
    }

    @Query
    @Cached(seconds = 600)
    static List<Section> sections(Handle handle) {
      return List.of(
          new Section(
              handle
                  .select("SELECT * FROM report ORDER BY report_id")
                  .map(
                      (row, context) ->
                          new Report(
                              row.getInt(1),
                              row.getString(2),
                              row.getBoolean(3),
                              row.getString(4),
                              null))
                  .list()));
    }
  }
}

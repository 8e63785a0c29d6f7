package dev.fresnel.conformance.grouping;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.conformance.harness.Sandbox;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Periods of time must be those that {@code java.time} gives, in any zone and on any database. */
class PeriodTest {
  private static final List<String> PERIODS =
      List.of("EXACT", "HOUR", "DAY", "WEEK", "MONTH", "QUARTER", "YEAR");

  /** Half hours around changes of the clocks, ends of years, and a midnight that was skipped. */
  private static final List<Instant> TIMES =
      Stream.of(
              "1969-12-31T22:00:00Z",
              "2018-11-04T01:00:00Z",
              "2023-12-31T21:59:59.999999Z",
              "2024-03-10T05:00:00Z",
              "2024-03-30T21:30:00Z",
              "2024-04-06T13:00:00Z",
              "2024-10-26T22:00:00Z",
              "2024-11-03T03:00:00Z",
              "2077-06-30T20:00:00Z")
          .map(Instant::parse)
          .flatMap(start -> IntStream.range(0, 9).mapToObj(i -> start.plusSeconds(1800L * i)))
          .toList();

  @RegisterExtension
  static final Fixture VISITS = Fixture.of(ChainSchema::create, PeriodTest::fill);

  private static void fill(Sandbox sandbox) {
    String offset = sandbox.database().isMySqlFamily() ? "" : "+00:00";
    String rows =
        IntStream.range(0, TIMES.size())
            .mapToObj(
                i -> {
                  LocalDateTime time = LocalDateTime.ofInstant(TIMES.get(i), ZoneOffset.UTC);
                  String text =
                      DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time).replace('T', ' ');
                  return "(%d, '%s', '%s', '%3$s', '%s', '%s')"
                      .formatted(i, text + offset, text, time.toLocalDate(), text.substring(11));
                })
            .collect(Collectors.joining(", "));
    sandbox.run(
        """
        CREATE TABLE visit (visit_id INT PRIMARY KEY, zoned TIMESTAMPTZ NOT NULL, plain TIMESTAMP NOT NULL,
          wall TIMESTAMP NOT NULL, dated DATE NOT NULL, clock TIME NOT NULL);
        INSERT INTO visit VALUES %s;
        """
            .formatted(rows));
  }

  @OnEachDatabase
  void instantsAreCutInTheGivenZone(Client client) {
    for (String zone :
        List.of(
            "UTC",
            "Europe/Oslo",
            "America/New_York",
            "America/Sao_Paulo",
            "Australia/Lord_Howe",
            "-03:30")) {
      for (String period : PERIODS) {
        List<String> fields =
            zone.equals("Europe/Oslo")
                ? List.of("zoned", "plain", "viaZoned", "viaPlain")
                : List.of("zoned");
        for (String field : fields) {
          agrees(
              client,
              field,
              period,
              zone,
              Instant::parse,
              time -> start(time.atZone(ZoneId.of(zone)), period));
        }
      }
    }
  }

  @OnEachDatabase
  void theZoneDoesNotMoveValuesThatHaveNone(Client client) {
    for (String period : PERIODS) {
      Function<Instant, LocalDateTime> start =
          time ->
              LocalDateTime.ofInstant(start(time.atZone(ZoneOffset.UTC), period), ZoneOffset.UTC);
      agrees(client, "wall", period, "Asia/Tokyo", LocalDateTime::parse, start);
      agrees(
          client,
          "dated",
          period,
          "Asia/Tokyo",
          LocalDate::parse,
          start.andThen(LocalDateTime::toLocalDate));
      if (PERIODS.indexOf(period) < 2) {
        agrees(
            client,
            "clock",
            period,
            "Asia/Tokyo",
            LocalTime::parse,
            start.andThen(LocalDateTime::toLocalTime));
      }
    }
  }

  private static <K> void agrees(
      Client client,
      String field,
      String period,
      String zone,
      Function<String, K> parse,
      Function<Instant, K> key) {
    Answer answer =
        client
            .query(
                "{ visitGroups(by: [{%s: %s}], timeZone: \"%s\") { key { at: %1$s } count } }"
                    .formatted(field, period, zone))
            .hasNoErrors();
    Map<K, Long> expected =
        TIMES.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.counting()));
    assertThat(answer.values("visitGroups.key.at").stream().map(parse).toList())
        .as(answer::toString)
        .isEqualTo(List.copyOf(expected.keySet()));
    answer.hasValues("visitGroups.count", expected.values().toArray());
  }

  private static Instant start(ZonedDateTime time, String period) {
    LocalDate day = time.toLocalDate();
    return switch (period) {
      case "EXACT" -> time.toInstant();
      case "HOUR" -> time.toOffsetDateTime().truncatedTo(ChronoUnit.HOURS).toInstant();
      default ->
          (switch (period) {
                case "DAY" -> day;
                case "WEEK" -> day.with(DayOfWeek.MONDAY);
                case "MONTH" -> day.withDayOfMonth(1);
                case "QUARTER" -> day.withDayOfMonth(1).with(day.getMonth().firstMonthOfQuarter());
                default -> day.withDayOfYear(1);
              })
              .atStartOfDay(time.getZone())
              .toInstant();
    };
  }
}

package dev.fresnel.internal.dialect;

import dev.fresnel.internal.value.StorageType;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The offsets from UTC that a time zone has had and will have. They come from Java's rules, because
 * a database may have no zone tables, or may read a zone's name differently.
 *
 * @param changes the times in UTC at which the offset changes, in ascending order
 * @param offsets the offsets in seconds: one before each change, and one after the last
 */
public record ZoneHistory(List<LocalDateTime> changes, List<Integer> offsets) {
  /** Yearly rules never end, so the offset of this instant stands for all later ones. */
  private static final Instant END = Instant.parse("2100-01-01T00:00:00Z");

  private static final Instant START = Instant.parse("1800-01-01T00:00:00Z");

  public static ZoneHistory of(ZoneId zone) {
    ZoneRules rules = zone.getRules();
    List<LocalDateTime> changes = new ArrayList<>();
    List<Integer> offsets = new ArrayList<>(List.of(rules.getOffset(START).getTotalSeconds()));
    for (ZoneOffsetTransition next = rules.nextTransition(START);
        next != null && next.getInstant().isBefore(END);
        next = rules.nextTransition(next.getInstant())) {
      changes.add(LocalDateTime.ofInstant(next.getInstant(), ZoneOffset.UTC));
      offsets.add(next.getOffsetAfter().getTotalSeconds());
    }
    return new ZoneHistory(changes, offsets);
  }

  /** Returns the time of a change as SQL writes it, without quotes. */
  public String changeAsText(int index) {
    return StorageType.DATE_TIME.text(changes.get(index)).replace('T', ' ');
  }

  /** Returns the offsets with commas between them. */
  public String offsetsAsText() {
    return offsets.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }
}

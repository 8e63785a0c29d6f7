package dev.fresnel.internal.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CatalogueCacheTest {
  private static final TableName NAME = new TableName("", "part");
  private static final CatalogueCache.Key KEY = new CatalogueCache.Key(1, null, NAME);

  private static final IndexDefinition INDEX =
      new IndexDefinition("by_label", List.of(), false, "", Set.of());

  private Duration now = Duration.ZERO;
  private final CatalogueCache cache = new CatalogueCache(() -> now.toNanos());

  @Test
  void oneCallerReadsADefinitionAgainAfterThirtySeconds() {
    for (CatalogueCache.Key key : List.of(KEY, new CatalogueCache.Key(1, "north", NAME))) {
      TableDefinition table = table(TableKeys.NONE);
      cache.put(key, table);

      now = now.plusSeconds(29);
      assertThat(cache.get(key)).isSameAs(table);
      now = now.plusSeconds(1);
      assertThat(cache.get(key)).isNull();
      assertThat(cache.get(key)).isSameAs(table);
    }
  }

  @Test
  void theVersionRisesOnlyWhenAFactHasChanged() {
    cache.put(KEY, table(TableKeys.NONE));
    cache.put(KEY, table(TableKeys.NONE));
    assertThat(cache.version()).isZero();

    cache.put(KEY, table(new TableKeys(List.of(INDEX), List.of())));
    assertThat(cache.version()).isEqualTo(1);

    cache.put(KEY, null);
    assertThat(cache.version()).isEqualTo(2);
    assertThat(cache.get(KEY)).isNull();
  }

  @Test
  void aStatementThatKeepsFailingRaisesTheVersionOnceASecond() {
    cache.suspectChange();
    cache.suspectChange();
    assertThat(cache.version()).isEqualTo(1);

    now = now.plusSeconds(1);
    cache.suspectChange();
    assertThat(cache.version()).isEqualTo(2);
  }

  private static TableDefinition table(TableKeys keys) {
    return new TableDefinition(NAME, "part", List.of(ColumnDefinition.COMPUTED), false, keys);
  }
}

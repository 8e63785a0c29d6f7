package shop.records;

import dev.fresnel.annotation.*;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who makes tools. A class with getters, as an older domain model has them. */
@GraphQLType
@Table
public class Maker {
  @Id private final int makerId;

  /** The trading name. */
  private final String name;

  private final @Nullable String city;
  private final boolean active;

  public Maker(int makerId, String name, @Nullable String city, boolean active) {
    this.makerId = makerId;
    this.name = name;
    this.city = city;
    this.active = active;
  }

  public int getMakerId() {
    return makerId;
  }

  public String getName() {
    return name;
  }

  public @Nullable String getCity() {
    return city;
  }

  public boolean isActive() {
    return active;
  }

  public interface Relations {
    @HasMany
    @SortBy
    List<Tool> tools();

    @Count("tools")
    int toolCount();
  }
}

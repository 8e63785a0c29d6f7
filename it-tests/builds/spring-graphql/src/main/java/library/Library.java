package library;

import dev.fresnel.annotation.*;
import dev.fresnel.runtime.Viewer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Flux;

@Schema
public interface Library {
  @GraphQLType
  @Table
  record Shelf(@Id int shelfId, String room) {
    interface Relations {
      @HasMany
      List<Book> books();
    }
  }

  @GraphQLType
  @Table
  record Book(@Id int bookId, int shelfId, String title) {}

  @Query
  List<Shelf> shelves();

  @Query
  @Guard
  static @Nullable String reader(Viewer viewer) {
    return viewer.id();
  }

  @Subscription
  static Publisher<Integer> countdown() {
    return Flux.just(2, 1);
  }
}

package dev.fresnel.conformance.resolvers.middleware;

import dev.fresnel.annotation.Attribute;
import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.Default;
import dev.fresnel.annotation.EmptyToNull;
import dev.fresnel.annotation.Eq;
import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.Filter;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Input;
import dev.fresnel.annotation.Middleware;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Transform;
import dev.fresnel.annotation.Trim;
import dev.fresnel.annotation.With;
import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.ErrorCode;
import dev.fresnel.runtime.Next;
import dev.fresnel.runtime.Viewer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Middleware and argument transformers, as annotations of the user's own. */
@Schema
interface Menu {
  @Middleware(Phrasebook.class)
  @interface Translate {}

  final class Phrasebook {
    private final Map<String, String> phrases;

    Phrasebook(Map<String, String> phrases) {
      this.phrases = phrases;
    }

    String apply(Next<String> next, @Nullable String locale, Locale ofRequest) {
      String text = next.get();
      return phrases.getOrDefault(
          (locale == null ? ofRequest.getLanguage() : locale) + " " + text, text);
    }
  }

  @Middleware(Wrapping.class)
  @interface Wrap {
    String[] value() default {"(", ")"};
  }

  final class Wrapping {
    static String apply(Next<String> next, @Attribute String[] value) {
      return value[0] + next.get() + value[1];
    }
  }

  enum Letters {
    UPPER,
    LOWER
  }

  @Middleware(Cutting.class)
  @interface Cut {
    int length();

    Letters letters() default Letters.UPPER;
  }

  final class Cutting {
    String apply(Next<String> next, @Attribute int length, @Attribute Letters letters) {
      String text = next.get().substring(0, length);
      return letters == Letters.UPPER
          ? text.toUpperCase(Locale.ROOT)
          : text.toLowerCase(Locale.ROOT);
    }
  }

  @Middleware(Discounting.class)
  @interface Discounted {}

  final class Discounting {
    static Integer apply(Next<Integer> next, @With("kitchen.discount") int discount) {
      return next.get() - discount;
    }
  }

  @Middleware(Closing.class)
  @interface Closable {}

  final class Closing {
    static <V> V apply(Next<V> next, @Default("false") boolean closed) {
      if (closed) {
        throw new ClientException("CLOSED", "Come back later");
      }
      return next.get();
    }
  }

  @Middleware(Rescuing.class)
  @interface Rescue {}

  final class Rescuing {
    static String apply(Next<String> next) {
      try {
        return next.get();
      } catch (IllegalStateException e) {
        return "rescued from " + e.getMessage();
      }
    }
  }

  @GraphQLType
  @Table
  record Dish(@Id int dishId, @Translate String name, @Discounted int price, int kitchenId) {
    interface Relations {
      @BelongsTo
      Kitchen kitchen();
    }

    @Field
    @Wrap
    @Cut(length = 2)
    static String cutThenWrapped(@With String name) {
      return name;
    }

    @Field
    @Cut(length = 2, letters = Letters.LOWER)
    @Wrap
    static String wrappedThenCut(@With String name) {
      return name;
    }

    @Field
    @Rescue
    static String risky(@With int dishId) {
      if (dishId == 2) {
        throw new IllegalStateException("two");
      }
      return "fine";
    }
  }

  @GraphQLType
  @Table
  @Wrap({"<", ">"})
  record Kitchen(@Id int kitchenId, String city, @Wrap String cook, int discount) {
    interface Relations {
      @HasMany
      @Closable
      @Nullable List<Dish> dishes();
    }
  }

  final class Base36 {
    static int decode(String text) {
      if (!text.matches("[0-9a-z]{1,5}")) {
        throw new ClientException(ErrorCode.BAD_USER_INPUT, "{0} is no code", text);
      }
      return Integer.parseInt(text, 36);
    }
  }

  @Transform(Suffixing.class)
  @interface Suffix {
    String value();
  }

  final class Suffixing {
    static String apply(String text, @Attribute String value, Viewer viewer) {
      return text + value + (viewer.signedIn() ? viewer.id() : "");
    }
  }

  @Input
  record Order(@Transform(Base36.class) int dish, @Trim @EmptyToNull @Nullable String note) {}

  interface Queries {
    @Query
    @SearchBy
    @SortBy
    List<Dish> dishes();

    @Query
    @Closable
    @Nullable List<Kitchen> kitchens();

    @Query
    @Nullable Dish dish(@Eq @Transform(Base36.class) int dishId);

    @Query
    List<Dish> some(
        @Filter(value = "dishId", is = Filter.Comparison.IN) @Transform(Base36.class)
            List<Integer> codes);

    @Query
    List<Dish> named(@Eq @Trim String name);

    @Query
    static String echo(
        @Trim @Suffix("!") String early,
        @Suffix("!") @Trim String late,
        @Suffix("!") @Nullable String absent) {
      return early + "|" + late + "|" + absent;
    }

    @Query
    static List<String> place(List<Order> orders) {
      return orders.stream().map(order -> order.dish() + " " + order.note()).toList();
    }
  }
}

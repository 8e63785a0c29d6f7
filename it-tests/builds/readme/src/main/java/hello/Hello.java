package hello;

import dev.fresnel.annotation.*;
import dev.fresnel.runtime.Request;
import org.jdbi.v3.core.Jdbi;

/** All of a new user's project but for its POM, which the test makes from the README. */
@Schema
public interface Hello {
  @GraphQLType
  @Table
  @SortBy
  record Word(@Id int wordId, String text) {}

  static void main(String[] arguments) {
    Jdbi jdbi = Jdbi.create("jdbc:h2:mem:hello;DB_CLOSE_DELAY=-1");
    jdbi.useHandle(
        handle -> handle.execute("CREATE TABLE word AS SELECT 1 word_id, 'hello' \"TEXT\""));
    System.out.println(HelloSchema.create(jdbi).execute(Request.of("{ words { text } }")).json());
  }
}

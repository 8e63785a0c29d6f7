package dev.fresnel.faults.bank;

import dev.fresnel.annotation.*;
import dev.fresnel.runtime.Viewer;
import java.util.List;

/** Accounts whose entries add up to nothing, so that half a write shows. */
@Schema
public interface Bank {
  String TABLES =
      """
      CREATE TABLE account (
        account_id SERIAL PRIMARY KEY, holder VARCHAR(20) NOT NULL, name VARCHAR(60) NOT NULL);
      CREATE INDEX account_holder ON account (holder);
      CREATE TABLE entry (entry_id SERIAL PRIMARY KEY, account_id INT NOT NULL, amount INT NOT NULL);
      CREATE INDEX entry_account ON entry (account_id);
      """;

  @GraphQLType
  @Table
  @Crud
  @SearchBy
  @Paginate(Paginate.Style.CURSOR)
  @Broadcast(value = "opened", on = Crud.Operation.CREATE)
  record Account(@Id @ReadOnly int accountId, @Owner String holder, String name) {
    interface Relations {
      @HasMany
      @Writable({Writable.Operation.CREATE, Writable.Operation.UPDATE})
      List<Entry> entries();
    }
  }

  @GraphQLType
  @Table
  record Entry(@Id @ReadOnly int entryId, int accountId, int amount) {}

  interface Desk {
    @Subscription
    Account opened();

    @Query
    @Cached(seconds = 3600)
    static String greeting(Viewer viewer) {
      return "Hello, " + viewer.id();
    }
  }

  /** A write of several statements. */
  static String opening(String name) {
    return """
        mutation {
          createAccount(input: {name: "%s", entries: {create: [{amount: 5}, {amount: -5}]}}) {
            accountId
          }
        }"""
        .formatted(name);
  }
}

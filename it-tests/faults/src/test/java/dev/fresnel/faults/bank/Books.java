package dev.fresnel.faults.bank;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jdbi.v3.core.Jdbi;

/** What a database holds, read past Fresnel and its pool. */
record Books(String url) {
  /** For a database that no sandbox has made. */
  Books withTables() {
    for (String statement : Bank.TABLES.strip().split(";", 0)) {
      Jdbi.create(url)
          .useHandle(
              handle ->
                  handle.execute(
                      url.matches("jdbc:(mariadb|mysql):.*")
                          ? statement.replace("SERIAL", "INT AUTO_INCREMENT")
                          : statement));
    }
    return this;
  }

  List<String> select(String sql) {
    return Jdbi.create(url).withHandle(handle -> handle.select(sql).mapTo(String.class).list());
  }

  List<String> names() {
    return select("SELECT name FROM account");
  }

  void balance() {
    assertThat(
            select(
                """
                SELECT a.name FROM account a LEFT JOIN entry e ON e.account_id = a.account_id
                GROUP BY a.account_id, a.name HAVING COUNT(e.amount) <> 2 OR SUM(e.amount) <> 0"""))
        .as("accounts that are half written")
        .isEmpty();
  }
}

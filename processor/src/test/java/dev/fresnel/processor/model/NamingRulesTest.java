package dev.fresnel.processor.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamingRulesTest {

  @ParameterizedTest
  @CsvSource({
    "Album, albums",
    "Category, categories",
    "Day, days",
    "Address, addresses",
    "Box, boxes",
    "Branch, branches",
    "Analysis, analyses",
    "Person, people",
    "SalesPerson, salesPeople",
    "InvoiceLine, invoiceLines",
    "News, allNews",
    "UserSettings, allUserSettings",
    "URL, urls",
    "URLRecord, urlRecords"
  })
  void aTypesListIsItsEnglishPlural(String type, String field) {
    assertThat(NamingRules.plural(type)).isEqualTo(field);
  }

  @ParameterizedTest
  @CsvSource({
    "albumId, album_id",
    "InvoiceLine, invoice_line",
    "URLRecord, url_record",
    "line2, line2",
    "address1Line, address1_line",
    "ID, id",
    "already_snake, already_snake"
  })
  void storageNamesAreSnakeCase(String java, String stored) {
    assertThat(NamingRules.snake(java)).isEqualTo(stored);
  }
}

package dev.fresnel.runtime.internal.http;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import dev.fresnel.runtime.Limits;
import dev.fresnel.runtime.ClientException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import graphql.parser.Parser;
import org.junit.jupiter.api.Test;
class HeaderValueTest {
@Test void entriesOfAllLinesAreRankedByQuality() {
assertThat(HeaderValue.ranked(List.of("a;q=0.5, B", "c ; q=0, d;q=0.9"))).extracting(HeaderValue::value).containsExactly("b", "d", "a");
}

@Test void theLocaleIsTheBestLanguageOrEnglish() {
assertThat(HeaderValue.preferredLocale(List.of("*, en;q=0.1, de_DE;q=0.5"))).isEqualTo(Locale.GERMANY);
assertThat(HeaderValue.preferredLocale(List.of())).isEqualTo(Locale.ENGLISH);
}

@Test void theMediaTypeIsTheBestThatTheClientAccepts() {
assertThat(ResponseMediaType.negotiate(List.of())).isEqualTo(ResponseMediaType.JSON);
assertThat(ResponseMediaType.negotiate(List.of("*/*;q=0.1, application/graphql-response+json"))).isEqualTo(ResponseMediaType.GRAPHQL_RESPONSE);
assertThat(ResponseMediaType.negotiate(List.of("text/html, application/json;q=0"))).isNull();
}
}

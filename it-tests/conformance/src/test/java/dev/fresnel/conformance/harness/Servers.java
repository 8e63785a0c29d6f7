package dev.fresnel.conformance.harness;

import org.junit.jupiter.api.Assumptions;

/** The servers that environment variables name. */
public final class Servers {
  private Servers() {}

  /**
   * The address in a variable. Without one the test is skipped, or fails if {@code
   * FRESNEL_REQUIRE_SERVERS} is {@code true}.
   */
  public static String url(String variable) {
    String url = System.getenv(variable);
    if (url != null && !url.isBlank()) {
      return url;
    }
    if (Boolean.parseBoolean(System.getenv("FRESNEL_REQUIRE_SERVERS"))) {
      throw new AssertionError(variable + " is not set, but FRESNEL_REQUIRE_SERVERS is true");
    }
    return Assumptions.abort("Set " + variable + " to run this test");
  }
}

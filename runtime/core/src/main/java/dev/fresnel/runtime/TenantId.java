package dev.fresnel.runtime;

import java.util.Objects;

/**
 * The tenant that a request is for. Cached values, subscription events and table definitions are
 * kept apart for each tenant. A resolver can take it as a {@code @Context} parameter.
 *
 * <pre>{@code
 * api.execute(Request.of(query).withTenant("acme"));
 * input.graphQLContext(Map.of(TenantId.class, new TenantId("acme")));
 * }</pre>
 *
 * @param value 1 to 255 characters, none of which is a control character
 */
public record TenantId(String value) {
  private static final int MAX_LENGTH = 255;

  /**
   * Checks the name.
   *
   * @throws ClientException with the code {@code BAD_USER_INPUT}, since names often come from
   *     clients
   */
  public TenantId {
    Objects.requireNonNull(value, "tenant");
    if (value.isEmpty()
        || value.length() > MAX_LENGTH
        || value.codePoints().anyMatch(TenantId::isIllegal)) {
      throw new ClientException(
          ErrorCode.BAD_USER_INPUT,
          "A tenant's name must have 1 to {0} characters, and no control characters",
          MAX_LENGTH);
    }
  }

  /** UTF-8 cannot encode half of a surrogate pair, so two such names could be stored as one. */
  private static boolean isIllegal(int codePoint) {
    return Character.isISOControl(codePoint) || Character.getType(codePoint) == Character.SURROGATE;
  }
}

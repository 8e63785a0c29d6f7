package dev.fresnel.internal.exec;

import org.jspecify.annotations.Nullable;

/** Puts the names of cache entries and topics into a tenant's namespace. */
public final class TenantNames {
  private TenantNames() {}

  /** The length makes the result unambiguous. Without a tenant, the name is unchanged. */
  public static String qualify(@Nullable String tenant, String name) {
    return tenant == null ? name : "tenant:" + tenant.length() + ":" + tenant + ":" + name;
  }
}

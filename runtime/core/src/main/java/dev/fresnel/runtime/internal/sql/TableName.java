package dev.fresnel.runtime.internal.sql;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public record TableName(String schema, String name) {}

package dev.fresnel.internal.jdbc;

import dev.fresnel.internal.sql.RenderedSql;
import java.util.List;

/** Keeps the statements of a request with their values, if it is in the request's context. */
public record StatementLog(List<RenderedSql> statements) {}

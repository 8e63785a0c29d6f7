package dev.fresnel.runtime;

/**
 * A statement that a query has run, and how the database plans it.
 *
 * <pre>{@code
 * for (StatementPlan statement : api.explainPlans(request)) {
 *   System.out.println(statement.sql() + "\n" + statement.plan());
 * }
 * }</pre>
 *
 * @param sql the statement, with a {@code ?} for each value
 * @param plan the result of the database's {@code EXPLAIN}, which can show those values
 */
public record StatementPlan(String sql, String plan) {}

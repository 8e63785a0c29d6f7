package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Stores a record, or a list of records, in one JSON column. Without this annotation, a record has
 * a column for each of its components. Each key in the JSON is a component's Java name, unless the
 * component has a {@link Column}.
 *
 * <pre><code>
 * &#64;GraphQLType
 * record Buyer(String name, &#64;Nullable String email) {}
 *
 * &#64;GraphQLType &#64;Table
 * record Sale(&#64;Id int saleId, &#64;JsonColumn &#64;Nullable Buyer buyer) {}
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
public @interface JsonColumn {}

package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Returns the row of the link table through which this row was reached. It is read in the same
 * statement. It is null unless this row came from a many-to-many relation that uses the table of
 * the returned record.
 *
 * <p>Add {@link SearchBy} or {@link SortBy} to let clients filter or sort by the link's columns, as
 * they would by those of a to-one relation. An {@link OrderBy} can always name them.
 *
 * <pre><code>
 * &#64;GraphQLType &#64;Table("playlist_track")
 * record Entry(&#64;Id int playlistId, &#64;Id int trackId, int position) {}
 *
 * &#64;Link &#64;SortBy &#64;Nullable Entry entry();  // in Track's relations
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Link {}

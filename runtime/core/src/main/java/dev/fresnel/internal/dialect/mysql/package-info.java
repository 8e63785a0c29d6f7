/** The dialect of MySQL, and what its driver Connector/J needs on either MySQL or MariaDB. */
@NullMarked
package dev.fresnel.internal.dialect.mysql;

import org.jspecify.annotations.NullMarked;

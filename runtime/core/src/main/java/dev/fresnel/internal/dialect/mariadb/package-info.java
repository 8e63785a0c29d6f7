/** The dialect of MariaDB and MySQL. */
@NullMarked
package dev.fresnel.internal.dialect.mariadb;

import org.jspecify.annotations.NullMarked;

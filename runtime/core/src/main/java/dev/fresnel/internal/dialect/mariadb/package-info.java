/** The dialect of MariaDB, including all that MySQL has in common with it. */
@NullMarked
package dev.fresnel.internal.dialect.mariadb;

import org.jspecify.annotations.NullMarked;

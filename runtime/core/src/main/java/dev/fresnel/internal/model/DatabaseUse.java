package dev.fresnel.internal.model;

/** Something that a field needs of the database, beyond the columns of the tables that it reads. */
public interface DatabaseUse {}

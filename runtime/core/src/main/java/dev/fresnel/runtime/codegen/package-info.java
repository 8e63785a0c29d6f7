/**
 * The contract between generated code and the runtime. Applications do not call it.
 *
 * <p>Generated code links to this package and the public API, and to no other part of Fresnel.
 * Because that code lives on in users' jars, this package only grows: no public or protected
 * signature is removed or changed, and none names an internal class.
 *
 * <p>A class whose name ends in {@code Def} declares one part of a schema, and passes the
 * declaration on to the internal class that implements it. The other classes are what the runtime
 * hands to generated lambdas. For example:
 *
 * <pre>{@code
 * static final TableDef<Book> TYPE =
 *     new TableDef<Book>("Book", "", "book", Book_Resolvers::record, Book_Resolvers::components);
 * static final ColumnDef<Book, String> TITLE = TYPE.column("title", "title", ValueDef.STRING);
 *
 * FieldDef title = FieldDef.column(TITLE);
 * FieldDef books = RowQueryDef.from(TYPE).searchBy().list();
 * }</pre>
 */
@NullMarked
package dev.fresnel.runtime.codegen;

import org.jspecify.annotations.NullMarked;

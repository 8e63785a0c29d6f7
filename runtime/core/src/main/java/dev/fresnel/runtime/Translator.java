package dev.fresnel.runtime;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Translates error messages, keyed by their English templates.
 *
 * <pre>{@code
 * builder.translator((template, locale) ->
 *     locale.getLanguage().equals("de") ? german.get(template) : null);
 * }</pre>
 */
@FunctionalInterface
public interface Translator {

  /** The template in the locale, with the same {@code {0}} placeholders; null keeps the English. */
  @Nullable String translate(String template, Locale locale);
}

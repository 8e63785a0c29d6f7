package dev.fresnel.runtime;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An error that is safe to show: its message, code and extensions reach the client. Every other
 * exception is masked.
 *
 * <p>The message is a template in which {@code {0}}, {@code {1}}, ... stand for the arguments; a
 * {@link Translator} sees the template.
 *
 * <pre>{@code
 * throw new ClientException("OUT_OF_STOCK", "Only {0} left", left).withExtension("left", left);
 * }</pre>
 */
public class ClientException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

  private final String code;
  private final String template;
  private final String[] arguments;
  private final LinkedHashMap<String, Object> extensions = new LinkedHashMap<>();

  /** An error with one of Fresnel's codes. */
  public ClientException(ErrorCode code, String template, @Nullable Object... arguments) {
    this(code.name(), template, arguments);
  }

  /** An error with a code of your own. */
  public ClientException(String code, String template, @Nullable Object... arguments) {
    this.code = code;
    this.template = template;
    this.arguments = new String[arguments.length];
    for (int i = 0; i < arguments.length; i++) {
      this.arguments[i] = String.valueOf(arguments[i]);
    }
  }

  /**
   * Adds an entry to the extensions, and returns this error. The value is a string, number,
   * boolean, or a list or map of them.
   */
  public ClientException withExtension(String name, Object value) {
    extensions.put(name, value);
    return this;
  }

  /** Sets the cause, which error handlers see and clients do not, and returns this error. */
  public ClientException withCause(Throwable cause) {
    initCause(cause);
    return this;
  }

  /** The value of {@code extensions.code}. */
  public String code() {
    return code;
  }

  /** The other extensions. */
  public Map<String, Object> extensions() {
    return Collections.unmodifiableMap(extensions);
  }

  /** The message in a locale, or in English where the translator has none. */
  public String message(Translator translator, Locale locale) {
    return fill(Objects.requireNonNullElse(translator.translate(template, locale), template));
  }

  @Override
  public String getMessage() {
    return fill(template);
  }

  private String fill(String text) {
    return PLACEHOLDER
        .matcher(text)
        .replaceAll(
            match -> {
              int index = Integer.parseInt(match.group(1));
              return Matcher.quoteReplacement(
                  index < arguments.length ? arguments[index] : match.group());
            });
  }
}

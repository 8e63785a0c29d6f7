package dev.fresnel.internal.error;

import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.ErrorCode;
import dev.fresnel.runtime.Translator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The broken constraints of one field's input, by input path. */
public final class ViolationList {
  private final Map<String, List<ClientException>> byPath = new LinkedHashMap<>();
  private int count;

  public void add(String path, String template, @Nullable Object... arguments) {
    add(path, new ClientException(ErrorCode.VALIDATION_FAILED, template, arguments));
  }

  public void add(String path, ClientException message) {
    byPath.computeIfAbsent(path, unused -> new ArrayList<>()).add(message);
    count++;
  }

  public int count() {
    return count;
  }

  /** Throws all violations as one error, if there are any. */
  public void raise() {
    if (count > 0) {
      throw error();
    }
  }

  public ClientException error() {
    return new Invalid(byPath);
  }

  static final class Invalid extends ClientException {
    private static final long serialVersionUID = 1;

    private final LinkedHashMap<String, List<ClientException>> byPath;

    Invalid(Map<String, List<ClientException>> byPath) {
      super(
          ErrorCode.VALIDATION_FAILED,
          paths(byPath.keySet()).isEmpty()
              ? "The input is not valid"
              : "The input is not valid at {0}",
          paths(byPath.keySet()));
      this.byPath = new LinkedHashMap<>(byPath);
    }

    private static String paths(Set<String> paths) {
      return paths.stream()
              .filter(path -> !path.isEmpty())
              .limit(5)
              .collect(Collectors.joining(", "))
          + (paths.size() > 5 ? ", ..." : "");
    }

    @Override
    public Map<String, Object> extensions() {
      return extensions((template, locale) -> null, Locale.ENGLISH);
    }

    Map<String, Object> extensions(Translator translator, Locale locale) {
      Map<String, Object> validation = new LinkedHashMap<>();
      byPath.forEach(
          (path, messages) ->
              validation.put(
                  path,
                  messages.stream()
                      .map(each -> each.message(translator, locale))
                      .distinct()
                      .toList()));
      return Map.of("validation", validation);
    }
  }
}

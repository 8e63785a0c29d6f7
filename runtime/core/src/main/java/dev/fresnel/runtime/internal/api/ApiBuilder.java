package dev.fresnel.runtime.internal.api;

import dev.fresnel.runtime.codegen.SchemaDef;
import dev.fresnel.runtime.internal.exec.Wiring;
import java.io.InputStream;
import java.util.Set;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public final class ApiBuilder extends dev.fresnel.internal.api.ApiBuilder {
  public ApiBuilder(Wiring wiring, String sdl, @Nullable Jdbi jdbi) {
    super(wiring.builder(sdl, jdbi));
  }

  public static String text(@Nullable InputStream resource, String name) {
    return SchemaDef.readText(resource, name);
  }

  public static Set<String> texts(@Nullable InputStream resource, String name) {
    return SchemaDef.readTexts(resource, name);
  }

  public <S> ApiBuilder service(Class<S> type, S instance) {
    addService(type, instance);
    return this;
  }
}

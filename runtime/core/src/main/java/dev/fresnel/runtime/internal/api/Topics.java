package dev.fresnel.runtime.internal.api;

import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Topic;
import dev.fresnel.runtime.codegen.SubscriptionDef;
import dev.fresnel.runtime.internal.exec.Binding;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public final class Topics {
  private Topics() {}

  public static <T> Topic<T> of(Api api, Binding subscription) {
    return SubscriptionDef.topic(subscription, api);
  }
}

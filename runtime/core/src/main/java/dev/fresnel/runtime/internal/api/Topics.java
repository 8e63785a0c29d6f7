package dev.fresnel.runtime.internal.api;

import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Topic;
import dev.fresnel.runtime.Viewer;
import dev.fresnel.runtime.internal.exec.Binding;
import dev.fresnel.runtime.internal.stream.Feed;

/** Gives a generated schema class the topic of a subscription field. */
public final class Topics {
  private Topics() {}

  public static <T> Topic<T> of(Api api, Binding subscription) {
    if (!(api instanceof FresnelApi own)) {
      throw new IllegalArgumentException(
          "A topic needs the Api that a schema factory has made, not a wrapper of it");
    }
    return Feed.topic(subscription, own.engine(), Viewer.anonymous());
  }
}

package dev.fresnel.internal.api;

import dev.fresnel.internal.exec.FieldBinding;
import dev.fresnel.internal.stream.TopicResolver;
import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Topic;
import dev.fresnel.runtime.Viewer;

/** Creates the topic of a subscription field, for code outside a request. */
public final class TopicFactory {
  private TopicFactory() {}

  public static <T> Topic<T> of(Api api, FieldBinding subscription) {
    if (!(api instanceof FresnelApi own)) {
      throw new IllegalArgumentException(
          "A topic needs the Api that a schema factory has made, not a wrapper of it");
    }
    return TopicResolver.topic(subscription, own.engine(), Viewer.anonymous());
  }
}

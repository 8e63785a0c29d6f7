package dev.fresnel.runtime.internal.stream;

import dev.fresnel.runtime.Topic;
import dev.fresnel.runtime.codegen.SubscriptionDef;
import dev.fresnel.runtime.internal.codec.Codec;
import dev.fresnel.runtime.internal.exec.Binding;
import dev.fresnel.runtime.internal.exec.Call;
import dev.fresnel.runtime.internal.field.UserMethod;
import dev.fresnel.runtime.internal.value.ValueType;
import java.util.function.Supplier;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public final class Feed {
  private final SubscriptionDef def;

  public Feed(String topic, Codec codec) {
    def = SubscriptionDef.of(topic, codec.def());
  }

  public static Binding published(UserMethod method) {
    return new Binding(SubscriptionDef.publishedBy(method.def()));
  }

  public static Binding.Layer broadcasting(Supplier<Binding> subscription) {
    return field -> field.broadcastsTo(subscription);
  }

  public static <T> Topic<T> topic(Binding subscription, Call call) {
    return SubscriptionDef.topic(subscription, call);
  }

  public Feed equal(String argument, String component, ValueType<?> type) {
    def.equal(argument, component, type);
    return this;
  }

  public Feed filter(UserMethod method) {
    def.filter(method.def());
    return this;
  }

  public Feed exceptSender() {
    def.exceptSender();
    return this;
  }

  public Binding binding() {
    return new Binding(def.field());
  }
}

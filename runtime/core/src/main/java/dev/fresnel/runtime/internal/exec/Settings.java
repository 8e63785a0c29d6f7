package dev.fresnel.runtime.internal.exec;

import dev.fresnel.runtime.Broker;
import dev.fresnel.runtime.Limits;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.RequestListener;
import dev.fresnel.runtime.internal.error.Reporter;
import dev.fresnel.runtime.internal.read.Cursors;
import dev.fresnel.runtime.internal.sql.DatabaseRouter;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What an API was built with. */
public record Settings(
    DatabaseRouter databases,
    Map<Class<?>, Object> services,
    Limits limits,
    boolean introspection,
    boolean hints,
    boolean snapshotReads,
    Cursors cursors,
    Reporter reporter,
    Changes changes,
    Broker broker,
    List<Function<Request, ? extends RequestListener>> listeners) {}

package dev.fresnel.internal.exec;

import dev.fresnel.internal.error.Reporter;
import dev.fresnel.internal.read.Cursors;
import dev.fresnel.internal.sql.DatabaseRouter;
import dev.fresnel.runtime.Broker;
import dev.fresnel.runtime.Limits;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.RequestListener;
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

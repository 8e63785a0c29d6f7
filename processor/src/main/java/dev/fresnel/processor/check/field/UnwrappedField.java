package dev.fresnel.processor.check.field;

import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.ResolverModel;
import dev.fresnel.processor.model.TypeRef;
import java.util.List;

/** A field's type, resolver and arguments, before guards, policies and middleware are added. */
public record UnwrappedField(TypeRef type, ResolverModel resolver, List<ArgumentModel> arguments) {}

package dev.statecraft.processor.internal.read.syntax;

import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/**
 * A model as one compiler sees it.
 *
 * @param hasUnknownName whether its code names a thing that is mistyped, or not yet generated
 */
public record ModelView(
    TypeElement type, Elements elements, Sources sources, boolean hasUnknownName) {}

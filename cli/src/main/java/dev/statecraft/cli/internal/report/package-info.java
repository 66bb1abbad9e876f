/** The page that describes a fit. Java works out every figure, and the page's script only draws. */
@NullMarked
package dev.statecraft.cli.internal.report;

import org.jspecify.annotations.NullMarked;

/**
 * The pages that describe a fit and a check. Java works out every figure, and a page's script only
 * draws. Start at {@code FitPage}.
 */
@NullMarked
package dev.statecraft.cli.internal.report;

import org.jspecify.annotations.NullMarked;

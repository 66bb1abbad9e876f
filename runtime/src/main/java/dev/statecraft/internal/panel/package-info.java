/**
 * Several series that share parameters, and may each have some of their own. Start at {@code
 * Panel}; {@code PanelChain} is one sweep.
 */
@NullMarked
package dev.statecraft.internal.panel;

import org.jspecify.annotations.NullMarked;

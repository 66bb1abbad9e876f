/**
 * Maths on whole arrays, in a portable version and a Vector API version that agree bit for bit.
 * Both use only IEEE addition, multiplication and division, in the same order. There is no fused
 * multiply-add, which a CPU that lacks it would emulate very slowly. The classes that need the
 * incubator module are compiled first, from {@code src/vector/java}. Read {@code BulkMath} first.
 */
@NullMarked
package dev.statecraft.internal.math;

import org.jspecify.annotations.NullMarked;

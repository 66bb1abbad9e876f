/** Fits of many series, or many chains of one, on Apache Spark. Start at {@link SparkSampler}. */
@NullMarked
package dev.statecraft.spark;

import org.jspecify.annotations.NullMarked;

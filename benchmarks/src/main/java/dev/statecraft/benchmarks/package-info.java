/**
 * The measurements of docs/performance.md. The classes that end in {@code Benchmark} are JMH's.
 * {@code SamplerComparison}, {@code EssBySeriesLength} and {@code Scalability} are programs, each
 * with a profile in this module's pom.
 */
package dev.statecraft.benchmarks;

/**
 * The experiments of docs/chapter.md, which write its tables and plots. Start at {@code Chapter},
 * which lists them.
 */
package dev.statecraft.benchmarks.chapter;

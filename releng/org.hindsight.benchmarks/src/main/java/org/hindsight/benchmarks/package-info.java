/**
 * Measures the product, and prints the tables of docs/performance.md. {@code Benchmarks} picks the sections. Samplers and
 * whole runs are timed in turns with their rivals, and the stages of the inner loops under JMH.
 */
package org.hindsight.benchmarks;

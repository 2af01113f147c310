/**
 * Draws a job's samples on Apache Spark. Each worker plans the job again from its description and sums whole blocks.
 * The driver adds the blocks in their order, so the digits are those of a run on one machine.
 */
package org.hindsight.spark.internal;

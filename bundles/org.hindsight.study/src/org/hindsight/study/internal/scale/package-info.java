/**
 * Takes a job beyond one process: to a cluster, or through a checkpoint file to a later run. Both rest on a
 * JobDescription, from which any process plans the same job. Checkpoints of every earlier format are read here.
 */
package org.hindsight.study.internal.scale;

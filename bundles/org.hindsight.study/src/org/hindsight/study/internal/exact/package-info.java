/**
 * The choice among the exact methods. An {@code ExactSearch} asks each {@code Solver} in turn, from the cheapest, for what
 * a {@code Wish} still lacks, and its {@code ExactFindings} hold the values or what stood in each one's way.
 */
package org.hindsight.study.internal.exact;

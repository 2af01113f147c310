/** Exact samples and estimates of a network's steady state, for programs that use Hindsight as a library. */
package org.hindsight.engine;

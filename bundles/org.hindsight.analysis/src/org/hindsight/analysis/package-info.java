/** Exact solutions, for programs that use Hindsight as a library. */
package org.hindsight.analysis;

/**
 * What the engine is told about a state of lengths from outside: the user's own measures, as functions with their terms
 * and ranges, and the proven bounds on the tails of the lengths. The study and the analysis supply them.
 */
package org.hindsight.engine.internal.measure;

/** The benchmark's way to the stages of the vector kernel, which the engine's package of this name shows to nobody else. */
package org.hindsight.engine.internal.lanes;

/** The probability laws of times, such as a service or a patience. Validation and every method take them from here. */
package org.hindsight.experiment.internal.law;

/** The exact laws of waiting and response times, from the lengths that customers find. Any exact method can supply those. */
package org.hindsight.analysis.internal.waiting;

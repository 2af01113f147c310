/**
 * Product forms: the networks of Jackson, of Gordon and Newell, and of Baskett, Chandy, Muntz and Palacios. A
 * {@code Layout} reads a network as {@code Chain}s of customers and finds whether the form holds. A queue with open
 * customers alone is then solved on its own, and those of a {@code ClosedGroup} together, by convolution.
 */
package org.hindsight.analysis.internal.product;

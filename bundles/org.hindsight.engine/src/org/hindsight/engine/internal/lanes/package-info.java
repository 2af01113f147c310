/**
 * Small networks in vector lanes: a byte for each queue of each of some tens of samples, all stepped at once. Whatever
 * runs here gives the digits of the scalar code, so which of the two runs may depend on the machine and the moment.
 */
package org.hindsight.engine.internal.lanes;

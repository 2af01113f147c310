/**
 * Forms that edit the model in front: the properties of the selected element, and the tables of parameters and
 * measures. The edit bundle says which properties an element has, so these classes only lay out fields and pass on
 * what is typed.
 */
package org.hindsight.ui.internal.properties;

/**
 * The rules that a model must keep, for files and editors alike. {@code NetworkValues} evaluates its expressions, and
 * {@code NetworkRules} reports each fault as a {@code Finding} with a cause and a mend. {@code NetworkValidator}
 * offers the same rules to EMF. {@code Limits} has the sizes that Hindsight accepts, and {@code Words} puts names and
 * numbers into messages.
 */
package org.hindsight.model.internal.validation;

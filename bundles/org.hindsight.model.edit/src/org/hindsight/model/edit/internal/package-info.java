/**
 * Editing a model, with no toolkit, for both graphical editors. A {@code ModelDocument} keeps a file's text and its
 * model in step, with undo. {@code Edits} and {@code ElementProperties} are the changes that a user can make, and a
 * {@code Diagnosis} says what is wrong with the outcome. {@code ResultStore} keeps each model's results and tells when
 * they are stale.
 */
package org.hindsight.model.edit.internal;

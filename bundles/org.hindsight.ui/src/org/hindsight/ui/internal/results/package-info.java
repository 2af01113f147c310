/**
 * The Results view. {@code ResultsView} follows the model in front, and shows the progress of its study and the
 * results so far. {@code ResultPages} chooses the tables and charts for each kind of result, and
 * {@code ResultsLauncher} opens saved results.
 */
package org.hindsight.ui.internal.results;

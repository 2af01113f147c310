/**
 * What the parts of the workbench share. {@code EditedModel} is the open editor as the diagram and the views see it,
 * and {@code ActiveModel} follows the one in front. {@code Workspace} places files, and {@code Surface} paints a
 * drawing with SWT. This package uses none of those below it.
 */
package org.hindsight.ui.internal;

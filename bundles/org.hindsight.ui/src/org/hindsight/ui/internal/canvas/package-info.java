/**
 * The diagram page of the editor. {@code DiagramView} paints, scrolls and zooms the diagram. {@code Gestures} and
 * {@code Keys} turn the mouse and the keyboard into {@code DiagramEdits}, each of which is one undoable change to the
 * model.
 */
package org.hindsight.ui.internal.canvas;

/**
 * The model editor. {@code ModelEditor} shows one document as a diagram and as text, and saves it. The other classes
 * add its undo actions, its commands, its problem markers and its watch on the file.
 */
package org.hindsight.ui.internal.editor;

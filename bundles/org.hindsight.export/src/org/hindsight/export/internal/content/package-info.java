/**
 * What a report says, whatever its form. {@code Contents} arranges results as sections of paragraphs, figures and
 * tables, and ends with the commands that reproduce them. All text here is plain; the exporters escape it.
 */
package org.hindsight.export.internal.content;

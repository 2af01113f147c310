/**
 * Reads and writes models, as YAML or as .qnet, and saved results. {@code ModelFile} and {@code ResultsFile} are the
 * ways in. A {@code SourceMap} keeps the line of each element, so that a later {@code Problem} can name it.
 * {@code YamlPatch} writes an edit into the user's own text and keeps the comments, and {@code AtomicFile} replaces a
 * file whole or not at all.
 */
package org.hindsight.model.internal.file;

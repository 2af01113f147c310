/**
 * Writes a report to its files. {@code Export} picks the exporter by the file's extension, and replaces no file until
 * all are complete. The built-in exporters are {@code Templated}: they fill a Mustache template with text that
 * {@code Markup} has already escaped, so no template can turn a user's text into markup.
 */
package org.hindsight.export.internal;

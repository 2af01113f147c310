/** The API of the extension point {@code org.hindsight.export.exporters}. */
package org.hindsight.export;

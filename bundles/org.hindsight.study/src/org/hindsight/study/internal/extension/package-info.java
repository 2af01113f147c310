/**
 * Finds what plug-ins contribute: kinds of event, bound calculators and exporters. It reads the same plugin.xml files
 * under OSGi, on a plain class path and from folders of jars.
 */
package org.hindsight.study.internal.extension;

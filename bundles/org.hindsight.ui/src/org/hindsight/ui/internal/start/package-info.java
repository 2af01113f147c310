/**
 * The ways into the workbench and out of it: the perspective, the welcome page, opening a file, and the wizards for a
 * new model, an example, a JMT import and a report.
 */
package org.hindsight.ui.internal.start;

/**
 * Validates a model and resolves its expressions into the engine's network and measures. It also words the methods'
 * refusals as problems of a file. Editors call the same validation, so they agree with the command line.
 */
package org.hindsight.study.internal.compile;

/**
 * The Java side of the Sirius viewpoint. The classes named for their services are called by name from the .odesign
 * file, so a rename must be made there too. They hand edits to the commands of the edit bundle, and questions to the
 * workbench, so that both graphical editors behave alike. {@code ModelSession} opens a model in Sirius.
 */
package org.hindsight.design.internal;

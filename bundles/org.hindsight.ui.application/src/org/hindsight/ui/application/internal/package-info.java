/**
 * The stand-alone workbench: its start, its window and its menus. The editor and the views are in the ui bundle, which
 * also works inside any Eclipse and does not need this one.
 */
package org.hindsight.ui.application.internal;

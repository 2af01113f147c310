/**
 * The workbench's questions: dialogs that ask the user what a question needs, and jobs that put it to the public
 * study API in the background.
 */
package org.hindsight.ui.internal.study;

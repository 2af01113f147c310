/**
 * The command line. Each command turns its flags into options, asks its question through the public study API, and
 * prints the answer. Terminal shows progress and stops the work, and Hindsight turns what goes wrong into a message
 * and an exit status.
 */
package org.hindsight.cli.internal;

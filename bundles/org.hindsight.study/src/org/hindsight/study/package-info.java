/** Model files, for programs that use Hindsight as a library. */
package org.hindsight.study;

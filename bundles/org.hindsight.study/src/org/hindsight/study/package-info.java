/**
 * Hindsight for programs, and the way in for its own command line and workbench. Read or build a {@link Model}, choose
 * {@link StudyOptions}, and ask a {@link Study} a question. It gives an {@link Answer}, or throws a
 * {@link StudyException} that says what is wrong and how to mend it.
 *
 * <p>All that is here keeps working in later releases. They may add methods, kinds of answer, measures and constants of
 * any enum, so give each {@code switch} a {@code default}. No argument may be null.
 */
package org.hindsight.study;

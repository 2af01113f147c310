/**
 * Answers each question in the terms of the EMF models, behind the public API. A NetworkStudy holds one compiled
 * model with its options, and picks a method for each question. Sweep and Sizing make many of them, one for each
 * value. The rest turns the methods' numbers into results, notes and advice.
 */
package org.hindsight.study.internal;

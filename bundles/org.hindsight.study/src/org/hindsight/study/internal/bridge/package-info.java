/**
 * The one passage between the public study API and the EMF models behind it, for Hindsight's own front ends. They ask
 * their questions through the API, and come here to hand over a model being edited or to show a result.
 */
package org.hindsight.study.internal.bridge;

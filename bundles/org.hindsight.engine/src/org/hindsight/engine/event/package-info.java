/** What a plug-in implements to add a kind of event. */
package org.hindsight.engine.event;

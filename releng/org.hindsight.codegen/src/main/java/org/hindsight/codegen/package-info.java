/**
 * A step of the build. {@code GenerateModel} runs EMF's generator without Eclipse, and writes the model bundle's
 * src-gen folder from its .ecore files. Generated code is never committed or edited.
 */
package org.hindsight.codegen;

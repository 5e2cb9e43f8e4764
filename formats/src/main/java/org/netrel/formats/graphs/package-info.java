/** Graphs with attributes, as graph libraries and drawing programs save them. */
package org.netrel.formats.graphs;

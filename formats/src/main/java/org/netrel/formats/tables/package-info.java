/** Tables of links: delimited text, workbooks, edge lists and adjacency matrices. */
package org.netrel.formats.tables;

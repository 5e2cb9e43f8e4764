/** The networks of transport and design problems: DIMACS, SNDlib and TNTP. */
package org.netrel.formats.transport;

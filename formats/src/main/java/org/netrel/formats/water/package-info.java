/** Models of water networks. */
package org.netrel.formats.water;

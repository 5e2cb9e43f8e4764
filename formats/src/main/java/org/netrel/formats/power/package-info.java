/** Models of power grids. */
package org.netrel.formats.power;

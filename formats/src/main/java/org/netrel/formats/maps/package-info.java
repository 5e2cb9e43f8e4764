/** Networks that are drawn on a map. */
package org.netrel.formats.maps;

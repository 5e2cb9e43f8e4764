/** What the readers share: tables within the size limits, and cursors over lines, XML and JSON. */
package org.netrel.formats.shared;

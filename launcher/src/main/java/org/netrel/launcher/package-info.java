/** The Java entry point: {@link org.netrel.launcher.Netrel} runs a problem or a study, and gives a {@link org.netrel.launcher.Result}. */
package org.netrel.launcher;

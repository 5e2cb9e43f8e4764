/** The search for the best set of options within a budget. A plan is a set of the options' numbers. */
package org.netrel.engine.improve;

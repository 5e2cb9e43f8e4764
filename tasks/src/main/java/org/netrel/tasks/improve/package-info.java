/** From a study with options to the best plan: its variants are scored for the engine's search, and the winner is run afresh. */
package org.netrel.tasks.improve;

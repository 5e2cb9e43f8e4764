/** Rare outages of maintained networks: cut by cut, by splitting in time. */
package org.netrel.estimators.splitting.maintenance;

/** Maintained networks whose answers are known by other means than the estimators'. */
package org.netrel.benchmarks.time;

package org.example;

import org.netrel.testkit.ApproximatorContract;

class IsolationTest extends ApproximatorContract {
    @Override
    protected Object specification() {
        return "isolation";
    }
}

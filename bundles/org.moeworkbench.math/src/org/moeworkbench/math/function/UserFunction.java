package org.moeworkbench.math.function;

/** Says how acceptable an outcome is to one user, from 0 to 1. */
public sealed interface UserFunction permits ScalarFunction, VectorFunction, ClassFunction {}

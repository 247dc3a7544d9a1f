# Stands for Metacyclics.gap in the test of the benchmark. Like that file, it
# assigns a few of the package's names and lacks the rest.

MetacyclicInvariants := ShallowCopy;
MetacyclicGroupsByOrder := order -> [[1, order, 1, 0]];

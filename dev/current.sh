#!/bin/sh
# Runs the quick tier, and the comparisons with Wedderga, on a current GAP. That is the
# one installed in GAP_PREFIX, or else conda-forge's. A copy of the package is built for it.
set -eu
version=4.15.1

if [ -n "${GAP_PREFIX:-}" ]; then
    [ -f "$GAP_PREFIX/lib/gap/sysinfo.gap" ] || {
        echo "GAP_PREFIX: found no lib/gap/sysinfo.gap in $GAP_PREFIX" >&2
        exit 1
    }
    GAP_PREFIX=$(cd "$GAP_PREFIX" && pwd)
fi
cd "$(dirname "$0")/.."
if [ -z "${GAP_PREFIX:-}" ]; then
    if ! command -v micromamba >/dev/null; then
        echo "Skipping the tests on GAP $version: found no micromamba, and GAP_PREFIX is not set."
        exit 0
    fi
    GAP_PREFIX=$PWD/build/conda/gap
    dev/conda.sh "$GAP_PREFIX" "gap=$version"
fi

dev/copy.sh build/current
cd build/current
PATH=$GAP_PREFIX/bin:$PATH
./configure "$GAP_PREFIX/lib/gap"
dev/gap.sh -A -c 'Print("Testing on GAP ", GAPInfo.Version, "\n");'
make --no-print-directory all
status=0
dev/test.sh tst/testall.g || status=1
dev/gap.sh tst/testwedderga.g || status=1
exit $status

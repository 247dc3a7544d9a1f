#!/bin/sh
# Usage: dev/conda.sh PREFIX PACKAGE
# Installs a package of conda-forge into a prefix of its own, unless it is there.
set -eu
prefix=$1
package=$2

# An installation that was cut short has no stamp, and starts again.
if [ "$(cat "$prefix/.installed" 2>/dev/null)" != "$package" ]; then
    echo "Installing $package from conda-forge into $prefix"
    rm -rf "$prefix"
    micromamba create --yes --quiet --prefix "$prefix" --override-channels \
        --channel conda-forge "$package"
    echo "$package" >"$prefix/.installed"
fi

#!/bin/sh
# Prints a folder with llvm-cov and llvm-profdata. They must be of the major version of
# rustc's own LLVM, since the format of the counts changes. If none is installed, they
# come from conda-forge.
set -eu
cd "$(dirname "$0")/../.."
major=$(rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')

for folder in "$(rustc --print target-libdir)/../bin" "/usr/lib/llvm-$major/bin" \
    "$(dirname "$(command -v llvm-cov || echo .)")"; do
    if "$folder/llvm-cov" --version 2>/dev/null | grep -q "version $major\."; then
        echo "$folder"
        exit 0
    fi
done
if ! command -v micromamba >/dev/null; then
    echo "Please install the tools of LLVM $major: rustup component add llvm-tools," \
        "or Debian's llvm-$major, or micromamba, through which they are then fetched." >&2
    exit 1
fi
dev/conda.sh "$PWD/build/conda/llvm" "llvm-tools=$major" >&2
echo "$PWD/build/conda/llvm/bin"

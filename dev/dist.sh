#!/bin/sh
# Makes the release archive: the sources that git tracks, and the built manual.
set -eu
cd "$(dirname "$0")/.."

[ -e .git ] || {
    echo "make dist needs a git checkout" >&2
    exit 1
}
name=metacyclic-$(sed -n 's/^ *Version := "\(.*\)",/\1/p' PackageInfo.g)
stage=build/dist/$name
rm -rf "$stage"
mkdir -p "$stage"
git ls-files -z -- . ':!.ci' ':!.gitignore' | tar --null -T - -cf - | tar -C "$stage" -xf -
cp doc/*.html doc/*.txt doc/*.css doc/*.js doc/manual.six "$stage/doc"
[ ! -f doc/manual.pdf ] || cp doc/manual.pdf "$stage/doc"
tar -C build/dist -czf "$name.tar.gz" "$name"
rm -rf "$stage"
echo "Made $name.tar.gz"

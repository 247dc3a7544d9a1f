#!/bin/sh
# Runs the configured GAP on the given options and files, with this copy of the
# package as the one that LoadPackage finds. An error ends GAP with a failure.
set -eu
cd "$(dirname "$0")/.."
exec "$(sed -n 's/^GAP = //p' config.mk)" -q -b --quitonbreak dev/here.g "$@" </dev/null

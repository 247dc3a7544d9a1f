#!/bin/sh
# Usage: dev/test.sh tst/testall.g|tst/testthorough.g
# Runs the tests in three GAP processes, each with its share of the subjects, and
# prints their reports in turn. With SERIAL=yes, one process runs them all.
set -eu
cd "$(dirname "$0")/.."
[ -z "${SERIAL:-}" ] || exec dev/gap.sh "$1"
logs=$(mktemp -d)
jobs=
# A run that is stopped still shows how far each share came.
trap 'cat "$logs"/* 2>/dev/null || true; rm -rf "$logs"' EXIT
trap 'kill $jobs 2>/dev/null; exit 1' INT TERM

echo "Running $1 in three shares"
for share in 1 2 3; do
    dev/gap.sh -c "BindGlobal(\"MCTestShare\", $share);" "$1" >"$logs/$share" 2>&1 &
    jobs="$jobs $!"
done

failed=
share=0
for job in $jobs; do
    share=$((share + 1))
    wait "$job" || failed="$failed $share"
    cat "$logs/$share"
    rm "$logs/$share"
done
if [ -n "$failed" ]; then
    echo "Shares with a failure:$failed" >&2
    exit 1
fi
echo "All three shares passed."

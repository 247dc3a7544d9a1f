#!/bin/sh
# Usage: dev/coverage/run.sh quick|thorough
# Reports the lines of gap/ and rust-kernel/src that the tests miss. The kernel's own
# tests and GAP's tier both run on an instrumented copy of the package.
set -eu
cd "$(dirname "$0")/../.."

case ${1:-} in
quick) tests=tst/testall.g job=run ;;
thorough) tests=tst/testthorough.g job=thorough ;;
*)
    echo "TIER must be quick or thorough" >&2
    exit 2
    ;;
esac
dev/setup.sh $job
llvm=$(dev/coverage/llvm.sh)
cargo=$(sed -n 's/^CARGO = //p' config.mk)
reports=$PWD/build/coverage

dev/copy.sh build/coverage/package
rm -f "$reports"/*.txt
sed 's|^GAP = .*|GAP = '"$reports/package/dev/coverage/gap.sh|" config.mk \
    >build/coverage/package/config.mk
COVERED_GAP=$(sed -n 's/^GAP = //p' config.mk)
cd build/coverage/package
COVER_FOLDER=$PWD/counts
mkdir counts
export COVERED_GAP COVER_FOLDER
export LLVM_PROFILE_FILE="$COVER_FOLDER/%4m.profraw"
export RUSTC_WORKSPACE_WRAPPER="$PWD/dev/coverage/rustc.sh"

# A test that fails has still run its lines, so the report follows in any case.
status=0
make --no-print-directory all GAP="$COVERED_GAP"
set -- test --manifest-path rust-kernel/Cargo.toml --locked --target-dir rust-kernel/target \
    --test kernel
program=$("$cargo" "$@" --no-run --message-format json-render-diagnostics |
    sed -n 's/.*"executable":"\([^"]*\)".*/\1/p')
"$cargo" "$@" --quiet || status=1
dev/test.sh $tests || status=1

awk -v root="$(pwd -P)/" -f dev/coverage/gap.awk counts/*.json |
    dev/coverage/report.sh GAP "$reports/gap.txt"
"$llvm/llvm-profdata" merge --sparse --failure-mode=all counts/*.profraw -o counts/merged
for object in "$program" bin/*/libmetacyclic_kernel.*; do
    "$llvm/llvm-cov" export --format=lcov --instr-profile counts/merged "$object"
done >counts/lcov
awk -v root="$(pwd -P)/" -f dev/coverage/rust.awk counts/lcov |
    dev/coverage/report.sh Rust "$reports/rust.txt"
[ $status = 0 ] || echo "Some tests failed, so these figures may be too low." >&2
exit $status

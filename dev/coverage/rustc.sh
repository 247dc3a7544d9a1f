#!/bin/sh
# Cargo calls rustc through this for the kernel and its tests, and not for other crates.
exec "$@" -C instrument-coverage

#!/bin/sh
# Usage: dev/coverage/report.sh LANGUAGE FILE
# Reads rows "file line count", and prints the missed lines of each file and the share
# that ran; FILE gets a copy. A line is missed if all its counts are 0.
set -eu

LC_ALL=C sort -k1,1 -k2,2n -k3,3nr | awk -v language="$1" '
    function end_range() {
        if (first)
            ranges = ranges " " (first == last ? first : first "-" last)
        first = 0
    }
    function end_file() {
        end_range()
        if (ranges != "")
            print file ":" ranges
        ranges = ""
    }
    $1 == file && $2 == line { next }
    $1 != file { end_file() }
    { file = $1; line = $2; lines++ }
    $3 > 0 { end_range(); next }
    { missed++; last = line; if (!first) first = line }
    END {
        end_file()
        if (!lines) {
            print "No line of " language " was counted." >"/dev/stderr"
            exit 1
        }
        printf "%s: %.2f%% of %d lines ran, and %d were missed.\n",
            language, 100 * (lines - missed) / lines, lines, missed
    }' >"$2"
cat "$2"

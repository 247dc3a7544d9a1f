#!/bin/sh
# Stands for GAP in the instrumented copy, so that the sessions which tests start are
# counted too. Each writes a file of its own.
exec "$COVERED_GAP" --cover "$COVER_FOLDER/$$.json" "$@"

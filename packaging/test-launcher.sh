#!/usr/bin/env bash
# Runs the real launcher on the module path, from another folder and under another locale, which no JUnit test does.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/a folder"
cd "$work/a folder"
cp "$root/samples/plate-with-hole.isopar" "my plate.isopar"

fail() {
  echo "Launcher test failed: $1" >&2
  cat errors >&2
  exit 1
}

ISOPAR_JAVA_OPTIONS="-Duser.language=tr -Duser.country=TR" "$root/isopar" solve "my plate.isopar" --json --out out.csv >summary 2>errors \
  || fail "the sample did not solve"
grep -q '"peak": {"value": 3[0-9][0-9]\.' summary || fail "no peak stress in the summary"
grep -q '^step,frame,value,node,x \[mm\]' out.csv || fail "no table of results"
if grep -q -e Building -e WARNING errors; then fail "it rebuilt or warned"; fi
status=0
"$root/isopar" solve missing.isopar 2>errors || status=$?
[ $status -eq 2 ] || fail "a missing file gave status $status"
echo "The launcher works."

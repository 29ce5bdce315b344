#!/bin/sh
# Builds and opens the window or, with no display, solves the sample.
set -eu
make="${1:-make} --no-print-directory"

case $(uname -s) in
Linux | *BSD) display=${DISPLAY:-} ;; # Under Wayland the window uses XWayland, which sets it too.
*) display=native ;;
esac

echo "Building Termweave. The first build takes a few minutes."
if [ -n "$display" ]; then
	$make window
	exec bin/termweave
fi

$make cli
echo "There is no display, so the command line solves the sample instead."
mkdir -p out
[ -e out/sample.termweave ] || bin/termweave-cli sample out/sample.termweave
bin/termweave-cli solve out/sample.termweave --out out/sample.xlsx
echo "The timetables are in $(pwd)/out/sample.xlsx"

#!/bin/sh
# Runs a command on a virtual display where there is one, away from the user's own.
if command -v xvfb-run >/dev/null 2>&1; then
	exec xvfb-run -a -s "-screen 0 1920x1080x24" "$@"
fi
exec "$@"

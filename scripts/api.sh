#!/bin/sh
# Compares the exported names with those of the last release, which scripts/api holds, and fails
# for any change that could break a program. It builds apidiff once into bin/tools.
set -eu
version=v0.0.0-20261121134650-e1094eeca1b5
tools=$(pwd)/bin/tools/apidiff-$version

if [ ! -x "$tools/apidiff" ]; then
	echo "Installing apidiff $version in $tools"
	GOBIN=$tools go install "golang.org/x/exp/cmd/apidiff@$version"
fi

status=0
for released in scripts/api/*.api; do
	package=$(head -n 1 "$released")
	# With the ci tag, the window needs no C compiler. apidiff lists the breaks, and itself succeeds.
	breaks=$(GOFLAGS="$(go env GOFLAGS) -tags=ci" "$tools/apidiff" -incompatible "$released" "$package")
	if [ -n "$breaks" ]; then
		printf 'These changes to %s break programs written against the last release:\n%s\n' "$package" "$breaks" >&2
		status=1
	fi
done
go run ./internal/dev/baseline -widths scripts/api/*.api || status=1
exit $status

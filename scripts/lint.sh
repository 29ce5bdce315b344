#!/bin/sh
# Checks formatting, go vet and the exported names, then runs golangci-lint, which it builds once into bin/tools.
# Last, it lists any text that escapes the catalogue of messages.
set -eu
version=2.15.0
tools=$(pwd)/bin/tools/$version

unformatted=$(gofmt -l .)
if [ -n "$unformatted" ]; then
	printf 'Run gofmt -w on:\n%s\n' "$unformatted" >&2
	exit 1
fi

go vet -tags ci ./...
sh scripts/api.sh

if [ ! -x "$tools/golangci-lint" ]; then
	echo "Installing golangci-lint $version in $tools"
	GOBIN=$tools go install "github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v$version"
fi
"$tools/golangci-lint" run --allow-parallel-runners ./...
go run ./internal/dev/wording

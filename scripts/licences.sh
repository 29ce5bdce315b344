#!/bin/sh
# Prints the licences of Go, of every module that the programs link on any
# system, and of the fonts and C libraries that those and Termweave carry.
set -eu

print_all() {
	(cd "$2" && find . -type f \( -iname 'licen[cs]e*' -o -iname 'copying*' -o -iname 'notice*' -o -iname '*-license' -o -iname 'ofl*' \) \
		! -name '*.go' ! -name '*.sh' ! -path '*/testdata/*' ! -path './dist/*' ! -path './cmd/*' | sort) | while read -r file; do
		printf '\n======== %s: %s\n\n' "$1" "${file#./}"
		cat "$2/$file"
	done
}

modules=$(for system in linux windows darwin; do
	GOOS=$system CGO_ENABLED=1 go list -deps -f '{{with .Module}}{{.Path}}@{{or .Version "this"}} {{.Dir}}{{end}}' ./cmd/... || exit
done)

echo "Termweave includes the following software and fonts."
printf '\n======== Go %s\n\n' "$(go env GOVERSION)"
cat "$(go env GOROOT)/LICENSE" 2>/dev/null || cat /usr/share/doc/golang-*-go/copyright
echo "$modules" | sort -u | while read -r module folder; do
	texts=$(print_all "${module%@this}" "$folder")
	[ -n "$texts" ] || { echo "$module has no licence file. Find its terms before shipping it." >&2 && exit 1; }
	printf '%s\n' "$texts"
done

#!/bin/sh
# Installs Termweave under PREFIX (default ~/.local), or with --remove takes it away again.
set -eu
remove=false
case ${1:-} in
--remove) remove=true && shift ;;
-*) echo "usage: install.sh [--remove] [PREFIX]" >&2 && exit 2 ;;
esac
prefix=${1:-$HOME/.local}
case $prefix in /*) ;; *) prefix=$(pwd)/$prefix ;; esac
cd "$(dirname "$0")"
if [ "$prefix" -ef . ]; then
	echo "$prefix is the unpacked folder itself. Choose another, or run bin/termweave where it is." >&2
	exit 2
fi

find bin share -type f | while read -r file; do
	rm -f "$prefix/$file"
	$remove || { mkdir -p "$(dirname "$prefix/$file")" && cp "$file" "$prefix/$file"; }
done

if $remove; then
	find "$prefix/share/doc/termweave" -depth -type d -exec rmdir {} + 2>/dev/null || true
	echo "Removed Termweave from $prefix. Your projects are untouched."
else
	# The desktop's PATH may lack the prefix, so the menu entry gets the whole path, escaped as it requires.
	entry=share/applications/io.github.termweave.desktop
	program=$(printf '%s' "$prefix/bin/termweave" | sed 's/[\\"`$]/\\&/g; s/\\/\\\\/g; s/%/%%/g')
	{ grep -v '^Exec=' $entry && printf 'Exec="%s" %%f\n' "$program"; } >"$prefix/$entry"
	echo "Installed termweave and termweave-cli in $prefix/bin."
fi

# A desktop without these tools finds the files when it next starts.
update-mime-database "$prefix/share/mime" >/dev/null 2>&1 || true
update-desktop-database "$prefix/share/applications" >/dev/null 2>&1 || true

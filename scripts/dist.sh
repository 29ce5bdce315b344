#!/bin/sh
# Writes the .deb and tarball for this machine's architecture, and the Windows zip, to dist/.
set -eu
umask 022
version=$(sed -n 's/^Version = "\(.*\)"/\1/p' FyneApp.toml)
arch=$(dpkg --print-architecture)
app=io.github.termweave
dist=$(pwd)/dist
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The programs are stripped, so making debugging information would only take time.
build() { CGO_CFLAGS=${CGO_CFLAGS:--O2} go build -trimpath -buildvcs=false -gcflags=all=-dwarf=false "$@"; }

# put SOURCE TARGET
put() { install -D -m 644 "$1" "$2"; }

put_manual() {
	mkdir -p "$1"
	cp -R README.md docs "$work/LICENCES.txt" "$1"
}

linux_tree() {
	CGO_ENABLED=1 build -ldflags '-s -w' -o "$1/bin/" ./cmd/termweave
	CGO_ENABLED=0 build -ldflags '-s -w' -o "$1/bin/" ./cmd/termweave-cli
	put packaging/$app.desktop "$1/share/applications/$app.desktop"
	put packaging/$app.xml "$1/share/mime/packages/$app.xml"
	put assets/icon.png "$1/share/icons/hicolor/256x256/apps/$app.png"
	put assets/icon.svg "$1/share/icons/hicolor/scalable/apps/$app.svg"
	for completion in bash:bash-completion/completions/termweave-cli zsh:zsh/vendor-completions/_termweave-cli fish:fish/vendor_completions.d/termweave-cli.fish; do
		"$1/bin/termweave-cli" completion "${completion%%:*}" >"$work/completion"
		put "$work/completion" "$1/share/${completion#*:}"
	done
	put_manual "$1/share/doc/termweave"
}

tarball() {
	name=termweave-$version-linux-$arch
	cp -R "$work/deb/usr" "$work/$name"
	# Only Debian's zsh looks in vendor-completions, and only under /usr.
	mv "$work/$name/share/zsh/vendor-completions" "$work/$name/share/zsh/site-functions"
	install -m 755 packaging/install.sh "$work/$name"
	tar -C "$work" --owner=0 --group=0 -czf "$dist/$name.tar.gz" "$name"
}

deb() {
	mv "$work/deb/usr/share/doc/termweave/LICENCES.txt" "$work/deb/usr/share/doc/termweave/copyright"
	# dpkg-shlibdeps insists on a source package's control file.
	put /dev/null "$work/debian/control"
	mkdir "$work/deb/DEBIAN"
	depends=$(cd "$work" && dpkg-shlibdeps -O deb/usr/bin/termweave)
	sed -e "s/@VERSION@/$version/; s/@ARCH@/$arch/; s/@SIZE@/$(du -sk "$work/deb/usr" | cut -f1)/; s/@DEPENDS@/${depends#shlibs:Depends=}/" \
		-e "s/@MAINTAINER@/${DEBFULLNAME:-Termweave maintainers} <${DEBEMAIL:-maintainers@termweave.invalid}>/" packaging/control >"$work/deb/DEBIAN/control"
	dpkg-deb --root-owner-group -Zgzip --build "$work/deb" "$dist/termweave_${version}_$arch.deb" >/dev/null
}

windows_zip() (
	name=termweave-$version-windows-amd64
	sed "s/@VERSION@/$version/; s/@NUMBERS@/$(echo "$version" | tr . ,)/" packaging/windows.rc >"$work/windows.rc"
	x86_64-w64-mingw32-windres -O coff -o "$work/resources.o" "$work/windows.rc"
	export GOOS=windows GOARCH=amd64 CC=x86_64-w64-mingw32-gcc
	CGO_ENABLED=1 build -ldflags "-s -w -H windowsgui -extldflags $work/resources.o" -o "$work/$name/" ./cmd/termweave
	CGO_ENABLED=0 build -ldflags '-s -w' -o "$work/$name/" ./cmd/termweave-cli
	put_manual "$work/$name"
	# The compiler links its own runtime into the window.
	put /usr/share/doc/mingw-w64-common/copyright "$work/$name/LICENCES-mingw-w64.txt"
	cd "$work" && zip -qr "$dist/$name.zip" "$name"
)

rm -rf "$dist"
mkdir "$dist"
sh scripts/licences.sh >"$work/LICENCES.txt"
linux_tree "$work/deb/usr"
tarball
deb
windows_zip
cd "$dist" && sha256sum termweave* | tee SHA256SUMS

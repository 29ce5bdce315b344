#!/bin/sh
# Installs the system packages that the named jobs lack: on Debian and Ubuntu
# with apt-get, saying so first. Elsewhere it names what to install.
set -eu

debian_packages() {
	case $1 in
	go) echo ca-certificates ;;
	window) echo gcc libc6-dev pkg-config libgl1-mesa-dev xorg-dev libxkbcommon-dev libgl1-mesa-dri ;;
	test) echo xvfb xdotool ;;
	# Other programs that check our output. The tests that use one skip without it.
	peers) echo fet fet-data poppler-utils python3 ;;
	dist) echo dpkg-dev gcc-mingw-w64-x86-64 zip ;;
	*) echo "setup.sh: unknown job $1" >&2 && exit 2 ;;
	esac
}

has() { command -v "$1" >/dev/null 2>&1; }

install_on_debian() {
	missing=
	for job; do
		packages=$(debian_packages "$job")
		for package in $packages; do
			dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed' || missing="$missing $package"
		done
	done
	[ -n "$missing" ] || return 0
	as_root=
	if [ "$(id -u)" != 0 ]; then
		has sudo || stop "Termweave needs more packages. As root, run: apt-get install$missing"
		as_root=sudo
	fi
	echo "Installing with ${as_root:+sudo }apt-get what Termweave needs:$missing"
	# One unreachable source should not stop an install from the others.
	$as_root apt-get update -qq || true
	# shellcheck disable=SC2086 # the list is meant to split
	$as_root env DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=300 install -y -qq --no-install-recommends $missing
}

check_elsewhere() {
	for job; do
		case $job-$(uname -s) in
		window-Darwin) xcode-select -p >/dev/null 2>&1 || stop "The window needs Apple's compiler. Run: xcode-select --install" ;;
		window-Linux | window-*BSD)
			{ has cc && pkg-config --exists gl x11 xcursor xrandr xinerama xi xxf86vm; } 2>/dev/null || stop \
				"The window needs a C compiler, pkg-config and the OpenGL and X11 headers. Install them, then try again:" \
				"  Fedora: sudo dnf install gcc pkgconf mesa-libGL-devel libXcursor-devel libXrandr-devel libXinerama-devel libXi-devel libXxf86vm-devel libxkbcommon-devel" \
				"  Arch:   sudo pacman -S gcc pkgconf libglvnd libxcursor libxrandr libxinerama libxi libxxf86vm libxkbcommon"
			;;
		window-*) has gcc || stop "The window needs gcc. On Windows, install MSYS2 and its mingw-w64 gcc." ;;
		test-Linux) { has Xvfb && has xdotool; } || stop "The real window's tests need Xvfb and xdotool. Install them, then try again." ;;
		dist-*) stop "make dist runs on Debian or Ubuntu. docs/install.md has the recipe for macOS." ;;
		esac
	done
}

stop() {
	printf '%s\n' "$@" >&2
	exit 1
}

has go || stop "Termweave is built with Go. Install the version that go.mod names, or a later one, from https://go.dev/dl/"
if has apt-get && has dpkg-query; then
	install_on_debian "$@"
else
	check_elsewhere "$@"
fi

// Package termweave identifies the application to both of its programs.
package termweave

import (
	_ "embed"
	"strings"
)

// AppID is the name under which the desktop knows Termweave and keeps its preferences.
const AppID = "io.github.termweave"

//go:embed FyneApp.toml
var manifest string

// Version returns the version in FyneApp.toml, such as "0.1.0".
func Version() string {
	_, rest, _ := strings.Cut(manifest, "\nVersion = \"") //wording:fixed a key of FyneApp.toml
	version, _, _ := strings.Cut(rest, `"`)
	return version
}

// Package assets holds the icon and the sample project.
package assets

import _ "embed"

// Icon is icon.svg as a PNG of 256 by 256 pixels.
//
//go:embed icon.png
var Icon []byte

//wording:fixed PDF's own syntax.

package pdf

import (
	"fmt"
	"image"
	"image/color"
)

// addLogo stores the picture once for all sheets, as it looks on white paper.
func (w *writer) addLogo(picture image.Image) {
	bounds := picture.Bounds()
	samples := make([]byte, 0, 3*bounds.Dx()*bounds.Dy())
	for y := bounds.Min.Y; y < bounds.Max.Y; y++ {
		for x := bounds.Min.X; x < bounds.Max.X; x++ {
			c, _ := color.RGBAModel.Convert(picture.At(x, y)).(color.RGBA)
			paper := 0xFF - c.A
			samples = append(samples, c.R+paper, c.G+paper, c.B+paper)
		}
	}
	entries := fmt.Sprintf("/Type /XObject /Subtype /Image /Width %d /Height %d /ColorSpace /DeviceRGB /BitsPerComponent 8 /Interpolate true", bounds.Dx(), bounds.Dy())
	fmt.Fprintf(&w.forms, "/Logo %s ", w.addStream(entries, samples))
}

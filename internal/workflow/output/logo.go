package output

import (
	"bytes"
	"image"
	_ "image/gif"  // for Decode
	_ "image/jpeg" // for Decode
	"image/png"
	"os"
	"path/filepath"

	_ "golang.org/x/image/bmp" // for Decode
	"golang.org/x/image/draw"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// The most that a logo's file may hold. A small file can still unpack to a picture that fills the memory.
const mostLogoMegabytes, mostLogoMegapixels = 10, 25

// LogoEndings lists the endings of the pictures that ReadLogo takes.
func LogoEndings() []string { return []string{".png", ".jpg", ".jpeg", ".gif", ".bmp"} }

// ReadLogo returns the picture in a file as a design keeps it: as PNG, and no larger than print needs.
func ReadLogo(path string) (string, error) {
	name := message.With("file", filepath.Base(path))
	notPicture := message.Error("{file} is not a picture that can be read: save the logo as PNG or JPEG, and choose that", name)
	var file []byte
	info, err := os.Stat(path)
	switch {
	case err != nil:
	case !info.Mode().IsRegular():
		return "", notPicture
	case info.Size() > mostLogoMegabytes<<20:
		return "", message.Error("{file} is too large for a logo: save a copy of less than {most} MB, and choose that", name, message.With("most", mostLogoMegabytes))
	default:
		file, err = os.ReadFile(path)
	}
	if err != nil {
		return "", message.Error("{file} cannot be read: {cause}", name, message.Cause("cause", err))
	}
	size, _, err := image.DecodeConfig(bytes.NewReader(file))
	if err != nil || size.Width < 1 || size.Height < 1 {
		return "", notPicture
	}
	if float64(size.Width)*float64(size.Height) > mostLogoMegapixels*1e6 {
		return "", message.Error("{file} is too large for a logo, at {width, number} by {height, number} pixels: save a copy about {enough} pixels across, and choose that",
			name, message.With("width", size.Width), message.With("height", size.Height), message.With("enough", timetable.MaxLogoSide))
	}
	picture, _, err := image.Decode(bytes.NewReader(file))
	if err != nil {
		return "", notPicture
	}
	var kept bytes.Buffer
	err = png.Encode(&kept, shrunk(picture))
	return kept.String(), err
}

func shrunk(picture image.Image) image.Image {
	size := picture.Bounds().Size()
	if longer := max(size.X, size.Y); longer > timetable.MaxLogoSide {
		size = size.Mul(timetable.MaxLogoSide).Div(longer)
	}
	small := image.NewNRGBA(image.Rect(0, 0, max(size.X, 1), max(size.Y, 1)))
	draw.BiLinear.Scale(small, small.Rect, picture, picture.Bounds(), draw.Src, nil)
	return small
}

package output

import (
	"bytes"
	"image"
	"image/jpeg"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/termweave/termweave/timetable"
)

func TestANewProjectFollowsTheLocale(t *testing.T) {
	for locale, want := range map[string]timetable.PageDesign{
		"en-US": {Paper: "Letter", TwelveHour: true}, "en_AU.UTF-8": {Paper: "A4", TwelveHour: true}, "fr-CA": {Paper: "Letter"}, "de-DE": {Paper: "A4"}, "": {Paper: "A4"},
	} {
		if got := NewProject(locale).Design; got.Paper != want.Paper || got.TwelveHour != want.TwelveHour {
			t.Errorf("%q gives %+v", locale, got)
		}
	}
}

func TestALogoIsShrunkOrRefused(t *testing.T) {
	read := func(file []byte) (string, error) {
		path := filepath.Join(t.TempDir(), "crest.png")
		if err := os.WriteFile(path, file, 0o600); err != nil {
			t.Fatal(err)
		}
		return ReadLogo(path)
	}
	var photo bytes.Buffer
	if err := jpeg.Encode(&photo, image.NewGray(image.Rect(0, 0, 1600, 400)), nil); err != nil {
		t.Fatal(err)
	}
	logo, err := read(photo.Bytes())
	size, _ := png.DecodeConfig(strings.NewReader(logo))
	if problems := (timetable.PageDesign{Logo: logo}).Validate(); err != nil || problems != nil || size.Width != 800 || size.Height != 200 {
		t.Errorf("the logo is %d by %d: %v %v", size.Width, size.Height, err, problems)
	}
	for _, c := range []struct {
		file []byte
		want string
	}{
		{nil, "crest.png is not a picture"}, {[]byte("<svg/>"), "is not a picture"}, {photo.Bytes()[:photo.Len()/2], "is not a picture"},
		{make([]byte, 11<<20), "less than 10 MB"}, {[]byte("GIF89a\x30\x75\x30\x75\x00\x00\x00"), "30,000 by 30,000 pixels"},
	} {
		if _, err := read(c.file); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%d bytes give %v, and not %q", len(c.file), err, c.want)
		}
	}
}

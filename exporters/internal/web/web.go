// Package web writes a document as one HTML file that needs nothing else.
package web

import (
	"cmp"
	"crypto/sha256"
	_ "embed" // for the page's parts
	"encoding/base64"
	"fmt"
	"html/template"
	"image/color"
	"io"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/language"

	"github.com/termweave/termweave/exporters/internal/page"
	"github.com/termweave/termweave/timetable"
)

var (
	//go:embed page.html
	markup string
	//go:embed page.css
	styles string
	//go:embed scaled.css
	scaledStyles string
	//go:embed design.css
	designStyles string
	//go:embed page.js
	script string
)

// site is what the template shows.
type site struct {
	*page.Document
	Chapters []chapter
	Styles   template.CSS
	Script   template.JS
	// Policy lets the browser run our script and nothing else.
	Policy string
}

// Language is the page's, as a browser names it.
func (s site) Language() string { return cmp.Or(s.Reader.Language, language.English).String() }

// ChooseLabel is what the picker shows of a chapter from which nothing is chosen.
func (s site) ChooseLabel() string { return s.Say("Choose…") }

// LogoLabel names the logo for a screen reader.
func (s site) LogoLabel() string { return s.Say("Logo") }

// PrintLabel is on the picker's button.
func (s site) PrintLabel() string { return s.Say("Print") }

type chapter struct {
	Title    string
	Sections []section
}

// section is a page. Its ID comes from its title, so that a link to it outlasts the next export.
type section struct {
	*page.Page
	ID       string
	document *page.Document
}

// Grids are made as the section is written, so that only its own are in memory. A page of tables has none.
// A week with days as rows has two: a phone lists the usual one.
func (s section) Grids() (grids []*grid) {
	if s.Turned != nil {
		if turned := newGrid(s.Page, s.Turned, s.document); turned.Even {
			grids = append(grids, turned)
		}
	}
	if s.Board != nil {
		grids = append(grids, newGrid(s.Page, s.Board, s.document))
	}
	return grids
}

// LegendStyle gives the size of the printed legend.
func (s section) LegendStyle() template.CSS { return css("--size:%gpt", legendSize(s.Page)) } //wording:fixed CSS.

// Tables are the page's, ready to read.
func (s section) Tables() (tables []page.Table) {
	for _, table := range s.Page.Tables {
		tables = append(tables, table.ForReading())
	}
	return tables
}

// Write writes the document, with a picker when it has several pages.
func Write(w io.Writer, document *page.Document) error {
	parsed, err := template.New("page").Funcs(template.FuncMap{"class": classOf}).Parse(markup)
	if err != nil {
		return err
	}
	hash := sha256.Sum256([]byte(script))
	s := site{
		Document: document, Script: template.JS(script), Styles: template.CSS(styles + documentStyles(document)),
		Policy: "default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-" + base64.StdEncoding.EncodeToString(hash[:]) + "'", //wording:fixed For the browser.
	}
	if document.Logo != nil {
		s.Policy += "; img-src data:" //wording:fixed For the browser.
	}
	namer := page.Namer{Longest: 200, Length: func(name string) int { return len(name) }, Reader: document.Reader}
	for i := range document.Pages {
		p := &document.Pages[i]
		if i == 0 || p.Chapter != document.Pages[i-1].Chapter {
			s.Chapters = append(s.Chapters, chapter{Title: p.Chapter})
		}
		own := section{Page: p, document: document, ID: strings.NewReplacer(" (", "_", ")", "").Replace(namer.Name(slug(p.Chapter + " " + p.Title)))}
		last := &s.Chapters[len(s.Chapters)-1]
		last.Sections = append(last.Sections, own)
	}
	return parsed.Execute(w, s)
}

func slug(name string) string {
	return strings.Join(strings.FieldsFunc(timetable.Fold(name), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsNumber(r) }), "-")
}

func classOf(holds page.Content) string {
	return [...]string{page.Text: "", page.Number: "number", page.Problem: "warning"}[holds]
}

//wording:fixed CSS.
func documentStyles(document *page.Document) string {
	hex := func(c color.NRGBA) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }
	var css strings.Builder
	fmt.Fprintf(&css, "@page { size: %s landscape; margin: 10mm; }\n", document.Paper.Name)
	fmt.Fprintf(&css, "@page upright { size: %s portrait; margin: 10mm; }\n", document.Paper.Name)
	if logo := document.Logo; logo != nil {
		width, height := logo.Size()
		fmt.Fprintf(&css, ".logo { width: %.1fpt; height: %.1fpt; background-image: url(data:image/png;base64,%s); }\n", width, height, base64.StdEncoding.EncodeToString([]byte(logo.File)))
	}
	fmt.Fprintf(&css, ":root { --warning: %s; }\n", hex(page.Warning.Ink(document.Monochrome)))
	for colour := range timetable.Colour(timetable.Colours) {
		fill, edge := (&page.Tile{Colour: colour}).Paint(document.Monochrome)
		fmt.Fprintf(&css, ".c%d { --fill: %s; --edge: %s; }\n", colour, hex(fill), hex(edge))
	}
	if slices.ContainsFunc(document.Pages, func(p page.Page) bool { return p.Board != nil && p.Board.ToScale() }) {
		css.WriteString(scaledStyles)
	}
	return css.String() + designStyles
}

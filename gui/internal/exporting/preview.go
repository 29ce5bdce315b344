package exporting

import (
	"image"
	"image/draw"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/output"
	"github.com/termweave/termweave/timetable/message"
)

// preview shows the pages one at a time, or else a message.
type preview struct {
	host  *ui.Host
	pages *output.Preview
	page  int
	// One layout runs at a time. waiting is the latest asked for meanwhile, and asked counts the requests.
	laying  bool
	waiting func()
	asked   int

	content        *fyne.Container
	paged          fyne.CanvasObject
	picture        *canvas.Raster
	previous, next *ui.Button
	position       *widget.Label
	caption        *ui.Note
	warning        *widget.Label
}

func newPreview(host *ui.Host) *preview {
	p := &preview{host: host, position: ui.Line(""), caption: ui.NewNote("").Centred(), warning: ui.Paragraph("")}
	p.picture = canvas.NewRaster(p.draw)
	p.previous = ui.Quiet(ui.Say("Previous"), theme.NavigateBackIcon(), func() { p.turnTo(p.page - 1) })
	p.next = ui.Quiet(ui.Say("Next"), theme.NavigateNextIcon(), func() { p.turnTo(p.page + 1) })
	p.next.IconPlacement = widget.ButtonIconTrailingText
	p.position.Alignment, p.warning.Importance = fyne.TextAlignCenter, widget.WarningImportance
	p.warning.Hide()
	below := ui.Tight(container.NewBorder(nil, nil, p.previous, p.next, p.position), p.warning, p.caption)
	p.paged = container.NewBorder(nil, below, nil, nil, ui.NewCard(theme.ColorNameButton, ui.Inset(10, 10, p.picture)))
	p.content = container.NewStack()
	return p
}

// draw centres the page in a picture of exactly the pixels asked for, so that it is not stretched.
func (p *preview) draw(width, height int) image.Image {
	whole := image.NewRGBA(image.Rect(0, 0, width, height))
	if p.pages != nil && width > 0 && height > 0 {
		page := p.pages.Image(p.page, width, height)
		spare := whole.Rect.Size().Sub(page.Bounds().Size())
		draw.Draw(whole, page.Bounds().Add(spare.Div(2)), page, image.Point{}, draw.Src)
	}
	return whole
}

func (p *preview) fill(object fyne.CanvasObject) {
	p.content.Objects = []fyne.CanvasObject{object}
	p.content.Refresh()
}

func (p *preview) say(icon fyne.Resource, title, text string) {
	p.asked, p.waiting, p.pages = p.asked+1, nil, nil
	p.fill(ui.NewCard(theme.ColorNameButton, ui.Empty(icon, title, text)))
}

func (p *preview) show(source *output.Source, options output.Options, caption string) {
	p.asked++
	p.caption.SetText(caption)
	ui.SetVisible(caption != "", p.caption)
	p.position.SetText(ui.Say("Laying out the pages…"))
	ui.SetEnabled(false, p.previous, p.next)
	p.fill(p.paged)
	request := p.asked
	p.waiting = func() {
		var pages *output.Preview
		var err error
		p.host.Background(func() { pages, err = source.Preview(options) }, func() {
			if request == p.asked {
				p.arrived(pages, err)
			}
			p.laying = false
			p.layNext()
		})
	}
	p.layNext()
}

func (p *preview) layNext() {
	if lay := p.waiting; lay != nil && !p.laying {
		p.waiting, p.laying = nil, true
		lay()
	}
}

func (p *preview) arrived(pages *output.Preview, err error) {
	if err != nil {
		p.say(theme.ErrorIcon(), ui.Say("No preview"), sentence(err))
		return
	}
	p.pages = pages
	p.warning.SetText(paragraphs(" ", pages.SayWarnings()))
	ui.SetVisible(len(pages.Warnings) > 0, p.warning)
	p.turnTo(0)
	p.content.Refresh()
}

func (p *preview) turnTo(page int) {
	p.page = page
	p.position.SetText(ui.Say("Page {page, number} of {pages, number} · {title}", message.With("page", page+1), message.With("pages", p.pages.Pages()), message.With("title", p.pages.Title(page))))
	ui.SetEnabled(page > 0, p.previous)
	ui.SetEnabled(page+1 < p.pages.Pages(), p.next)
	p.picture.Refresh()
}

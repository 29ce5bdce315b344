//wording:fixed PDF's own syntax.

package pdf

import (
	"fmt"

	"github.com/termweave/termweave/exporters/internal/page"
)

// place is a sheet, whose top a bookmark leads to.
type place struct {
	object object
	height float64
}

type bookmark struct {
	title string
	sheet place
	under []bookmark
}

// bookmarks has one for each page, under its chapter if there are several. firstSheets is by page.
func bookmarks(pages []page.Page, firstSheets []place) []bookmark {
	var chapters []bookmark
	for i := range pages {
		if i == 0 || pages[i].Chapter != pages[i-1].Chapter {
			chapters = append(chapters, bookmark{title: pages[i].Chapter, sheet: firstSheets[i]})
		}
		last := &chapters[len(chapters)-1]
		last.under = append(last.under, bookmark{title: page.OneLine(pages[i].Title), sheet: firstSheets[i]})
	}
	if len(chapters) == 1 {
		return chapters[0].under
	}
	return chapters
}

// addBookmarks writes siblings, and returns the entries by which their parent refers to them.
func (f *file) addBookmarks(marks []bookmark, parent object) string {
	objects := make([]object, len(marks))
	for i := range objects {
		objects[i] = f.reserve()
	}
	for i, mark := range marks {
		entries := fmt.Sprintf("/Title %s /Parent %s /Dest [%s /XYZ 0 %.2f null]", textString(mark.title), parent, mark.sheet.object, mark.sheet.height)
		if i > 0 {
			entries += " /Prev " + objects[i-1].String()
		}
		if i+1 < len(marks) {
			entries += " /Next " + objects[i+1].String()
		}
		if len(mark.under) > 0 {
			// A negative count leaves the chapter folded.
			entries += fmt.Sprintf(" %s /Count %d", f.addBookmarks(mark.under, objects[i]), -len(mark.under))
		}
		f.put(objects[i], entries)
	}
	return fmt.Sprintf("/First %s /Last %s", objects[0], objects[len(objects)-1])
}

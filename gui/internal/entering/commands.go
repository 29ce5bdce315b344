package entering

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable/message"
)

// Add empties the form for a new row and puts the keyboard there.
func (l *list[R, K]) Add() {
	if l.Save() {
		if !l.editor.fresh {
			l.choose()
		}
		l.editor.Focus(nil)
	}
}

func (l *list[R, K]) Save() bool { return !l.editor.Changed() || l.save(func() {}) }

// submit answers Enter: after a new row comes the next, and after a change the table.
func (l *list[R, K]) submit() {
	switch {
	case l.editor.fresh:
		l.save(func() { l.editor.Focus(nil) })
	case l.editor.Changed():
		l.save(func() { ui.Focus(l.grid) })
	default:
		ui.Focus(l.grid)
	}
}

func (l *list[R, K]) cancel() {
	l.load()
	if len(l.all) > 0 {
		ui.Focus(l.grid)
	}
}

func (l *list[R, K]) save(then func()) bool {
	if l.editor.fresh {
		return l.saveNew(then)
	}
	keys, described := each(l.editing, l.key), l.describe(l.editing)
	var saved []K
	return request{
		label: ui.Say("change {rows}", message.With("rows", described)), action: ui.Say("Change"), failed: l.editor.fail,
		work: func(c *change) error {
			if l.prepare != nil {
				l.prepare(c, keys)
			}
			rows := l.rows(c.Project)
			saved = nil
			for _, i := range l.positions(*rows, keys) {
				// A field may append to this very list, so it is given a copy of the row.
				row := (*rows)[i]
				if err := l.editor.apply(c, &row); err != nil {
					return err
				}
				(*rows)[i], saved = row, append(saved, l.key(&row))
			}
			if len(saved) == 0 {
				return message.Error("the project no longer has {rows}; press Cancel to clear the form", message.With("rows", described))
			}
			l.close(c, rows)
			return nil
		},
		done: func(c *change) {
			if i := slices.IndexFunc(l.fields, func(f *field[R]) bool { return f.Changed() }); i >= 0 {
				l.lastEdited = &l.fields[i].Field
			}
			l.choose(saved...)
			announce(l.host, ui.Say("Saved {rows}", message.With("rows", described)), c)
			then()
		},
	}.commit(l.host)
}

func (l *list[R, K]) saveNew(then func()) bool {
	var row R
	return request{
		label: ui.Say(l.words.add), action: ui.Say("Add"), failed: l.editor.fail,
		work: func(c *change) error {
			rows := l.rows(c.Project)
			row = l.newRow(c, l.blank)
			if err := l.editor.apply(c, &row); err != nil {
				return err
			}
			l.add(c, rows, row)
			l.close(c, rows)
			return nil
		},
		done: func(c *change) {
			l.search.SetText("")
			l.grid.Select(l.key(&row))
			l.choose()
			for _, f := range l.fields {
				if f.sticky {
					f.original = f.get(l.view, &row)
					f.Load(f.original)
				}
			}
			l.editor.Loaded()
			announce(l.host, ui.Say("Added {rows}", message.With("rows", l.describe([]*R{&row}))), c)
			then()
		},
	}.commit(l.host)
}

func (l *list[R, K]) positions(rows []R, keys []K) []int {
	wanted := setOf(keys)
	var found []int
	for i := range rows {
		if wanted[l.key(&rows[i])] {
			found = append(found, i)
		}
	}
	return found
}

func setOf[K comparable](keys []K) map[K]bool {
	set := make(map[K]bool, len(keys))
	for _, key := range keys {
		set[key] = true
	}
	return set
}

func (l *list[R, K]) duplicateSelected() {
	if !l.Save() || len(l.editing) == 0 {
		return
	}
	if l.duplicate == nil {
		l.startFrom(l.editing[0])
		return
	}
	keys, described := each(l.editing, l.key), l.describe(l.editing)
	var copies []K
	request{
		label: ui.Say("duplicate {rows}", message.With("rows", described)),
		work: func(c *change) error {
			rows := l.rows(c.Project)
			for _, i := range l.positions(*rows, keys) {
				copied := l.newRow(c, (*rows)[i])
				l.duplicate(edit.Copier{Project: c.Project, Author: workflow.Author}, &copied, l.key(&(*rows)[i]))
				*rows, copies = append(*rows, copied), append(copies, l.key(&copied))
			}
			return nil
		},
		done: func(c *change) {
			l.search.SetText("")
			l.choose(copies...)
			l.editor.Focus(nil)
			announce(l.host, ui.Say("Duplicated {rows}", message.With("rows", described)), c)
		},
	}.commit(l.host)
}

const joinLabel message.Pattern = "Join, as taught together…"

func (l *list[R, K]) joinSelected() {
	if !l.Save() || len(l.editing) < 2 {
		return
	}
	keys, described := each(l.editing, l.key), l.describe(l.editing)
	var joined K
	request{
		label: ui.Say("join {rows}", message.With("rows", described)), action: ui.Say("Join"),
		work: func(c *change) (err error) {
			joined, err = l.join(c, keys)
			return err
		},
		done: func(c *change) {
			l.search.SetText("")
			l.choose(joined)
			announce(l.host, ui.Say("Joined {rows}", message.With("rows", described)), c)
		},
	}.commit(l.host)
}

func (l *list[R, K]) deleteSelected() {
	selected := l.grid.Selected()
	if len(selected) == 0 {
		return
	}
	keys, described := each(selected, l.key), l.describe(selected)
	request{
		label: ui.Say("delete {rows}", message.With("rows", described)), action: ui.Say("Delete"),
		work: func(c *change) error {
			if l.remove != nil {
				l.remove(c, keys)
				return nil
			}
			rows, doomed := l.rows(c.Project), setOf(keys)
			*rows = slices.DeleteFunc(*rows, func(row R) bool { return doomed[l.key(&row)] })
			l.close(c, rows)
			return nil
		},
		done: func(c *change) {
			l.choose()
			announce(l.host, ui.Say("Deleted {rows}", message.With("rows", described)), c)
		},
	}.commit(l.host)
}

func (l *list[R, K]) typedKey(key *fyne.KeyEvent) {
	switch key.Name {
	case fyne.KeyDelete, fyne.KeyBackspace:
		l.deleteSelected()
	case fyne.KeyInsert:
		l.Add()
	case fyne.KeyEscape:
		l.search.SetText("")
		l.choose()
	}
}

func (l *list[R, K]) typedShortcut(shortcut fyne.Shortcut) {
	switch s := shortcut.(type) {
	case *fyne.ShortcutCopy:
		l.copySelected()
	case *fyne.ShortcutPaste:
		l.paste()
	case *desktop.CustomShortcut:
		if s.KeyName == fyne.KeyD && s.Modifier == fyne.KeyModifierShortcutDefault {
			l.duplicateSelected()
		}
	}
}

func (l *list[R, K]) showMenu(at fyne.Position) {
	items := []*fyne.MenuItem{fyne.NewMenuItem(ui.Say(l.words.fresh), l.Add), fyne.NewMenuItem(ui.Say("Paste rows…"), l.paste)}
	if l.grid.SelectedCount() > 0 {
		items = append(items, fyne.NewMenuItemSeparator(),
			fyne.NewMenuItem(ui.Say("Copy"), l.copySelected), fyne.NewMenuItem(ui.Say("Duplicate"), l.duplicateSelected), fyne.NewMenuItem(ui.Say("Delete"), l.deleteSelected))
	}
	if l.join != nil && l.grid.SelectedCount() > 1 {
		items = append(items, fyne.NewMenuItem(ui.Say(joinLabel), l.joinSelected))
	}
	widget.ShowPopUpMenuAtPosition(fyne.NewMenu("", items...), l.host.Window.Canvas(), at)
}

package gui

import (
	"runtime"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/termweave/termweave/gui/internal/adjusting"
	"github.com/termweave/termweave/gui/internal/departments"
	"github.com/termweave/termweave/gui/internal/explaining"
	"github.com/termweave/termweave/gui/internal/exporting"
	"github.com/termweave/termweave/gui/internal/importing"
	"github.com/termweave/termweave/gui/internal/staffboard"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/wishing"
	"github.com/termweave/termweave/timetable/message"
)

// menuState is everything that changes the menus while one project is open.
type menuState struct {
	made       bool
	undo, redo string
	screen     ui.ScreenID
	appearance ui.Appearance
	// exams is set while the project is an exam session.
	exams bool
}

func (s *shell) refreshMenus() {
	state := menuState{made: true, appearance: appearance()}
	if w := s.workspace; w != nil {
		state.undo, state.redo, state.screen = s.host.Session.UndoLabel(), s.host.Session.RedoLabel(), w.shown
		state.exams = w.exams
	}
	if state != s.menuState {
		s.menuState = state
		s.window.SetMainMenu(fyne.NewMainMenu(s.fileMenu(), s.editMenu(), s.viewMenu(), s.timetableMenu(), s.helpMenu()))
	}
}

func key(name fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: name, Modifier: fyne.KeyModifierShortcutDefault}
}

func shifted(name fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: name, Modifier: fyne.KeyModifierShortcutDefault | fyne.KeyModifierShift}
}

// guarded makes a command wait for no dialog to be open and for any typing to be saved.
func (s *shell) guarded(run func()) func() {
	return func() {
		if !s.modal() && s.saved() {
			run()
		}
	}
}

func (s *shell) command(label string, shortcut fyne.Shortcut, run func()) *fyne.MenuItem {
	return &fyne.MenuItem{Label: label, Shortcut: shortcut, Action: s.guarded(run)}
}

// projectCommand is a command that needs an open project.
func (s *shell) projectCommand(label string, shortcut fyne.Shortcut, run func()) *fyne.MenuItem {
	return onlyIf(s.workspace != nil, s.command(label, shortcut, run))
}

// onlyIf also takes the action away, because Fyne runs a disabled item's shortcut.
func onlyIf(enabled bool, item *fyne.MenuItem) *fyne.MenuItem {
	if !enabled {
		item.Disabled, item.Action = true, nil
	}
	return item
}

func (s *shell) fileMenu() *fyne.Menu {
	recent := &fyne.MenuItem{Label: ui.Say("Open recent"), ChildMenu: fyne.NewMenu(""), Disabled: len(recentProjects()) == 0}
	for _, path := range recentProjects() {
		recent.ChildMenu.Items = append(recent.ChildMenu.Items, s.command(brief(stem(path)), nil, func() { s.open(path) }))
	}
	newKey := shifted(fyne.KeyN)
	if s.workspace == nil {
		newKey = key(fyne.KeyN)
	}
	line := fyne.NewMenuItemSeparator
	return fyne.NewMenu(ui.Say("menu|File"),
		s.command(ui.Say("New project…"), newKey, s.newProject),
		s.command(ui.Say("Open…"), key(fyne.KeyO), s.askOpen),
		recent,
		s.command(ui.Say("Try the sample"), nil, s.openSample),
		line(),
		s.projectCommand(ui.Say("verb|Save"), key(fyne.KeyS), func() { s.host.Notify(ui.Say("Saved. Termweave saves every change at once.")) }),
		s.projectCommand(ui.Say("Save a copy…"), shifted(fyne.KeyS), func() {
			s.saveCopy(func(path string) { s.host.Notify(ui.Say("Saved a copy as {path}", message.With("path", path))) })
		}),
		onlyIf(!s.menuState.exams, s.projectCommand(ui.Say("Start next semester from this one…"), nil, s.nextSemester)),
		s.examsCommand(),
		s.projectCommand(ui.Say("Backups…"), nil, func() { s.showBackups(s.host.Session.Path(), "") }),
		line(),
		s.command(ui.Say("Import…"), key(fyne.KeyI), s.importFiles),
		s.projectCommand(ui.Say("Other departments…"), nil, func() { departments.Show(s.host) }),
		s.projectCommand(ui.Say("Collect wishes…"), nil, func() { wishing.Show(s.host) }),
		s.command(ui.Say("Save a blank template…"), nil, func() { importing.SaveTemplate(s.host) }),
		s.projectCommand(ui.Say("Export…"), key(fyne.KeyE), s.export),
		s.projectCommand(ui.Say("Send back the registrar's file…"), nil, func() { exporting.ShowSendBack(s.host) }),
		s.projectCommand(ui.Say("Print…"), key(fyne.KeyP), s.print),
		s.projectCommand(ui.Say("Page design…"), nil, func() { exporting.ShowDesign(s.host) }),
		line(),
		s.projectCommand(ui.Say("Close project"), key(fyne.KeyW), func() { s.show(nil) }),
		&fyne.MenuItem{Label: ui.Say("Quit"), Shortcut: key(fyne.KeyQ), IsQuit: true, Action: s.quit},
	)
}

func brief(text string) string { return ui.Font{Size: 13, KeepEnd: true}.Shorten(text, 300) }

func (s *shell) editMenu() *fyne.Menu {
	var shown ui.Screen
	if w := s.workspace; w != nil {
		shown = w.screen(w.shown)
	}
	adder, adds := shown.(ui.Adder)
	finder, finds := shown.(ui.Finder)
	var redoKey fyne.Shortcut = &fyne.ShortcutRedo{}
	if runtime.GOOS == "darwin" {
		redoKey = shifted(fyne.KeyZ)
	}
	step := func(alone, labelled message.Pattern, label string) string {
		if label == "" {
			return ui.Say(alone)
		}
		return brief(ui.Say(labelled, message.With("step", label)))
	}
	clipboard := fyne.CurrentApp().Clipboard()
	return fyne.NewMenu(ui.Say("menu|Edit"),
		&fyne.MenuItem{Label: step("Undo", "Undo: {step, capitalised}", s.menuState.undo), Shortcut: &fyne.ShortcutUndo{}, Action: s.undo},
		&fyne.MenuItem{Label: step("Redo", "Redo: {step, capitalised}", s.menuState.redo), Shortcut: redoKey, Action: s.redo},
		fyne.NewMenuItemSeparator(),
		s.forwarded(ui.Say("Cut"), &fyne.ShortcutCut{Clipboard: clipboard}),
		s.forwarded(ui.Say("Copy"), &fyne.ShortcutCopy{Clipboard: clipboard}),
		s.forwarded(ui.Say("Paste"), &fyne.ShortcutPaste{Clipboard: clipboard}),
		s.forwarded(ui.Say("Select all"), &fyne.ShortcutSelectAll{}),
		fyne.NewMenuItemSeparator(),
		onlyIf(adds, s.command(ui.Say("Add"), key(fyne.KeyN), func() { adder.Add() })),
		onlyIf(adds, s.command(ui.Say("verb|Duplicate"), key(fyne.KeyD), func() { s.giveToScreen(key(fyne.KeyD)) })),
		onlyIf(finds, s.command(ui.Say("Find"), key(fyne.KeyF), func() { finder.Find() })),
	)
}

func (s *shell) forwarded(label string, shortcut fyne.Shortcut) *fyne.MenuItem {
	return &fyne.MenuItem{Label: label, Shortcut: shortcut, Action: func() { s.forward(shortcut) }}
}

func (s *shell) undo() {
	if !s.retyped(&fyne.ShortcutUndo{}) && s.workspace != nil && !s.modal() {
		s.workspace.undo.OnTapped()
	}
}

func (s *shell) redo() {
	if !s.retyped(&fyne.ShortcutRedo{}) && s.workspace != nil && !s.modal() {
		s.workspace.redo.OnTapped()
	}
}

// retyped gives the focused field the first chance to undo or redo, and reports whether it did.
func (s *shell) retyped(shortcut fyne.Shortcut) bool {
	field, ok := s.window.Canvas().Focused().(interface {
		fyne.Shortcutable
		Typed() string
	})
	if !ok {
		return false
	}
	before := field.Typed()
	field.TypedShortcut(shortcut)
	return field.Typed() != before
}

func (s *shell) viewMenu() *fyne.Menu {
	menu := fyne.NewMenu(ui.Say("menu|View"))
	for id, entry := range screenEntries {
		if s.workspace != nil && !applies(ui.ScreenID(id), s.host.Session.Project()) || s.workspace == nil && ui.ScreenID(id) == ui.SeatsScreen {
			continue
		}
		var shortcut fyne.Shortcut
		if entry.key != "" {
			shortcut = key(entry.key)
		}
		item := s.projectCommand(screenTitle(ui.ScreenID(id), s.host.Session), shortcut, func() { s.host.Go(ui.Place{Screen: ui.ScreenID(id)}) })
		item.Checked = s.workspace != nil && s.workspace.shown == ui.ScreenID(id)
		menu.Items = append(menu.Items, item)
	}
	menu.Items = append(menu.Items, fyne.NewMenuItemSeparator(),
		s.projectCommand(ui.Say("Hide or show the sidebar"), key(fyne.KeyB), func() { s.workspace.toggleSidebar() }), fyne.NewMenuItemSeparator())
	labels := map[ui.Appearance]string{ui.FollowSystem: ui.Say("Light or dark, as the system"), ui.Light: ui.Say("Light"), ui.Dark: ui.Say("Dark")}
	for _, choice := range []ui.Appearance{ui.FollowSystem, ui.Light, ui.Dark} {
		menu.Items = append(menu.Items, &fyne.MenuItem{Label: labels[choice], Checked: choice == appearance(), Action: func() {
			preferences().SetString(appearancePreference, string(choice))
			applyAppearance()
			s.refreshMenus()
		}})
	}
	return menu
}

func (s *shell) timetableMenu() *fyne.Menu {
	onTimetable := func(run func(*adjusting.Screen)) func() {
		return func() {
			s.host.Go(ui.Place{Screen: ui.TimetableScreen})
			run(s.workspace.timetable())
		}
	}
	return fyne.NewMenu(ui.Say("Timetable"),
		s.projectCommand(ui.Say("Solve…"), key(fyne.KeyR), func() { s.host.Solve(nil) }),
		s.projectCommand(ui.Say("Solve one department…"), nil, func() { explaining.SolveDepartment(s.host) }),
		s.projectCommand(ui.Say("Place students"), nil, s.placeStudents),
		s.projectCommand(ui.Say("Fix with fewest changes…"), shifted(fyne.KeyR), func() { explaining.Repair(s.host) }),
		s.projectCommand(ui.Say("Check whether it is possible…"), key(fyne.KeyK), func() { explaining.Investigate(s.host) }),
		s.projectCommand(ui.Say("Choose who teaches what…"), nil, func() { s.host.Go(ui.Place{Screen: ui.StaffingScreen}) }),
		s.projectCommand(ui.Say("Someone leaves…"), nil, func() { staffboard.AskWhoLeaves(s.host) }),
		fyne.NewMenuItemSeparator(),
		s.projectCommand(ui.Say("Unlock everything"), nil, onTimetable((*adjusting.Screen).UnlockAll)),
		s.projectCommand(ui.Say("Unplace everything not locked"), nil, onTimetable((*adjusting.Screen).UnplaceAll)),
		fyne.NewMenuItemSeparator(),
		s.projectCommand(ui.Say("Hide or show the list of views"), nil, onTimetable((*adjusting.Screen).ToggleViews)),
		s.projectCommand(ui.Say("Hide or show the violations"), shifted(fyne.KeyB), onTimetable((*adjusting.Screen).ToggleSide)),
	)
}

func (s *shell) helpMenu() *fyne.Menu {
	return fyne.NewMenu(ui.Say("menu|Help"),
		s.command(ui.Say("Keyboard shortcuts"), nil, s.showShortcuts),
		s.command(ui.Say("Crash logs"), nil, s.showCrashLogs),
		s.command(ui.Say("About"), nil, s.showAbout),
	)
}

func (s *shell) export() { exporting.ShowExport(s.host) }
func (s *shell) print()  { exporting.ShowPrint(s.host) }

package explaining

import "github.com/termweave/termweave/gui/internal/ui"

// actionList is a wrapping list whose rows each do something when activated.
type actionList struct {
	*ui.List
	rows    []ui.Row
	actions []func()
}

func newActionList() *actionList {
	l := &actionList{}
	l.List = ui.NewList(func(i int) ui.Row { return l.rows[i] })
	l.Wrap, l.OnActivated = true, l.act
	return l
}

func (l *actionList) act(row int) {
	if action := l.actions[row]; action != nil {
		action()
	}
}

// clear starts new rows, which show must follow.
func (l *actionList) clear() { l.rows, l.actions = nil, nil }

func (l *actionList) add(row ui.Row, action func()) {
	l.rows, l.actions = append(l.rows, row), append(l.actions, action)
}

func (l *actionList) caption(text, aside string) {
	l.add(ui.Row{Header: true, Text: text, Aside: aside}, nil)
}

func (l *actionList) show() { l.Reset(len(l.rows)) }

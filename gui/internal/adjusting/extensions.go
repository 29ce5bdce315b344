package adjusting

import (
	"github.com/termweave/termweave/gui/internal/explaining"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// extraTabs follow Violations in the panel at the right, which is about 250 wide.
// A page is built when first opened, and refreshed when the project changes while it is open.
// ui.Place.Tab opens one by its title.
var extraTabs = []struct {
	title message.Pattern
	build func(*ui.Host) ui.Screen
}{
	{explaining.CheckTab, explaining.NewCheckPanel},
	{explaining.SuggestTab, explaining.NewSuggestPanel},
}

// selectionFollower is a page that is told which meetings are selected.
type selectionFollower interface{ Select([]timetable.MeetingID) }

// extraActions are in the menu of a single meeting, placed or not.
var extraActions = []struct {
	label message.Pattern
	run   func(*ui.Host, timetable.MeetingID)
}{
	{"Suggest other places", explaining.ShowSuggestions},
}

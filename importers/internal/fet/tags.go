//wording:fixed FET's own tags.
package fet

import (
	"fmt"
	"slices"
	"strings"

	"github.com/termweave/termweave/internal/ground/fetfile"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// The tags of one word.
const (
	activeTag   = "Active"
	activityTag = "Activity"
	buildingTag = "Building"
	capacityTag = "Capacity"
	codeTag     = "Code"
	commentsTag = "Comments"
	dayTag      = "Day"
	durationTag = "Duration"
	groupTag    = "Group"
	hourTag     = "Hour"
	idTag       = "Id"
	modeTag     = "Mode"
	nameTag     = "Name"
	roomTag     = "Room"
	studentsTag = "Students"
	subgroupTag = "Subgroup"
	subjectTag  = "Subject"
	teacherTag  = "Teacher"
	virtualTag  = "Virtual"
	yearTag     = "Year"
)

// earlierTags gives FET 7's name of each tag that earlier versions spelt otherwise. FET 7 reads both.
var earlierTags = map[string]string{
	"Number_Of_Students": "Number_of_Students",
	"Teacher_Name":       "Teacher", "Students_Name": "Students", "Subject_Name": "Subject", "Activity_Tag_Name": "Activity_Tag",
	"Preferred_Day": "Day", "Preferred_Starting_Day": "Day", "Selected_Day": "Day",
	"Preferred_Hour": "Hour", "Preferred_Starting_Hour": "Hour", "Selected_Hour": "Hour",
}

// respell gives every tag its latest name, so that the rest of the reader knows one version.
func respell(e *element) {
	if latest, renamed := earlierTags[e.Name]; renamed {
		e.Name = latest
	}
	for _, child := range e.Children {
		respell(child)
	}
}

const (
	generationOptions = "Timetable_Generation_Options_List"
	nameTags          = "Name Long_Name Code Comments "
)

// slotTags each hold a day and an hour.
var slotTags = []string{"Break_Time", "Not_Available_Time", "Preferred_Time_Slot", "Preferred_Starting_Time", "Preferred_Time"}

// childTags lists, by its path, what each element may hold: what is read, is reported as
// not carried over, or has no bearing on a timetable. Constraints have constraintTags.
var childTags = map[string]string{
	"": "Mode Institution_Name Comments Days_List Hours_List Subjects_List Activity_Tags_List Teachers_List Students_List Activities_List " +
		"Buildings_List Rooms_List Time_Constraints_List Space_Constraints_List " + generationOptions,
	"/Days_List": "Number_of_Days Number Day Name", "/Days_List/Day": "Name Long_Name",
	"/Hours_List": "Number_of_Hours Number Hour Name", "/Hours_List/Hour": "Name Long_Name",
	"/Subjects_List": "Subject", "/Subjects_List/Subject": nameTags,
	"/Activity_Tags_List": "Activity_Tag", "/Activity_Tags_List/Activity_Tag": nameTags + "Printable",
	"/Teachers_List": "Teacher", "/Teachers_List/Teacher": nameTags + "Target_Number_of_Hours Qualified_Subjects",
	"/Teachers_List/Teacher/Qualified_Subjects": "Qualified_Subject",

	"/Students_List":                     "Year",
	"/Students_List/Year":                nameTags + "Number_of_Students Group Number_of_Categories Category First_Category_Is_Permanent Separator",
	"/Students_List/Year/Category":       "Number_of_Divisions Division",
	"/Students_List/Year/Group":          nameTags + "Number_of_Students Subgroup",
	"/Students_List/Year/Group/Subgroup": nameTags + "Number_of_Students",

	"/Activities_List":          "Activity",
	"/Activities_List/Activity": "Teacher Subject Activity_Tag Students Duration Total_Duration Id Activity_Group_Id Number_of_Students Active Comments",

	"/Buildings_List": "Building", "/Buildings_List/Building": nameTags,
	"/Rooms_List": "Room", "/Rooms_List/Room": nameTags + "Building Capacity Virtual Number_of_Sets_of_Real_Rooms Set_of_Real_Rooms",
	"/Rooms_List/Room/Set_of_Real_Rooms": "Number_of_Real_Rooms Real_Room",
}

// constraintTags lists what a constraint that is carried over may hold.
func constraintTags(kind string) string {
	const filter = " Activity_Id Teacher Students Subject Activity_Tag Duration Component_Number"
	tags, has := "Weight_Percentage Active Comments", func(part string) bool { return strings.Contains(kind, part) }
	for _, link := range fetfile.Links {
		if link.Name == kind {
			return tags + " Number_of_Activities Activity_Id Consecutive_If_Same_Day " + link.Limit + " " + strings.Join(fetfile.Ordinals[:link.Arity], " ")
		}
	}
	switch {
	case has("BasicCompulsory"):
		return tags
	case kind == "BreakTimes":
		return tags + " Number_of_Break_Times Break_Time"
	case has("NotAvailableTimes"):
		return tags + " Teacher Students Room Number_of_Not_Available_Times Not_Available_Time"
	case kind == "ActivityPreferredStartingTime" || kind == "ActivityPreferredDay":
		return tags + " Activity_Id Day Hour Permanently_Locked"
	case has("PreferredStartingTimes"):
		return tags + filter + " Number_of_Preferred_Starting_Times Preferred_Starting_Time Number_of_Preferred_Times Preferred_Time"
	case has("PreferredTimeSlots"):
		return tags + filter + " Number_of_Preferred_Time_Slots Preferred_Time_Slot"
	case has("PreferredRoom") || has("HomeRoom"):
		return tags + filter + " Room Number_of_Preferred_Rooms Preferred_Room Permanently_Locked Number_of_Real_Rooms Real_Room"
	case has("StudentsDay") || has("TeachersDay"):
		return tags + filter
	case kind == "TwoSetsOfActivitiesOrdered":
		return tags + " First_Activities_Ids_Set Second_Activities_Ids_Set"
	case has("ActivityTag") && has("MinGapsBetween"):
		return tags + " Teacher Students Activity_Tag First_Activity_Tag Second_Activity_Tag MinGaps"
	}
	tags += " Teacher Students"
	for _, load := range fetfile.Loads {
		if strings.HasSuffix(kind, load.Name) {
			if tags += " " + load.Limit + furtherLoadTags[load.Kind]; load.Tagged {
				tags += " Activity_Tag"
			}
		}
	}
	return tags
}

var furtherLoadTags = map[timetable.RuleKind]string{
	timetable.FewestPeriodsADay: " Allow_Empty_Days Minimum_Days_With_Tag",
	timetable.MostDaysInStretch: " Interval_Start_Hour Interval_End_Hour",
}

// stranger is an unknown tag in one kind of element.
type stranger struct{ tag, parent string }

// tagCheck gathers the unknown tags.
type tagCheck struct {
	strangers []stranger
	found     map[stranger][]*element
	// lists remembers each list of tags, split.
	lists map[string][]string
}

// known visits the children that are among the tags, and takes note of the others.
func (c *tagCheck) known(parent *element, tags string, visit func(*element)) {
	if len(parent.Children) == 0 {
		return
	}
	list, split := c.lists[tags]
	if !split {
		list = strings.Fields(tags)
		c.lists[tags] = list
	}
	for _, child := range parent.Children {
		if slices.Contains(list, child.Name) {
			visit(child)
			continue
		}
		s := stranger{child.Name, parent.Name}
		if c.found[s] = append(c.found[s], child); len(c.found[s]) == 1 {
			c.strangers = append(c.strangers, s)
		}
	}
}

func (c *tagCheck) list(e *element, path string) {
	c.known(e, childTags[path], func(child *element) {
		if len(child.Children) > 0 && !strings.HasSuffix(child.Name, "_Constraints_List") && child.Name != generationOptions {
			c.list(child, path+"/"+child.Name)
		}
	})
}

func (c *tagCheck) field(e *element) {
	switch {
	case slices.Contains(slotTags, e.Name):
		c.known(e, "Day Hour", c.field)
	case strings.HasSuffix(e.Name, "_Ids_Set"):
		c.known(e, "Number_of_Activities Activity_Id", c.field)
	default:
		c.known(e, "", c.field)
	}
}

const mostStrangers = 50

// unknownTags warns of the tags that were passed over, any of which may be a later FET's name for something that matters.
func (r *reader) unknownTags() (notes []message.Text) {
	c := &tagCheck{found: map[stranger][]*element{}, lists: map[string][]string{}}
	c.list(r.root, "")
	tags := map[string]string{}
	for _, carried := range r.carried {
		if tags[carried.kind] == "" {
			tags[carried.kind] = constraintTags(carried.kind)
		}
		c.known(carried.element, tags[carried.kind], c.field)
	}
	for _, s := range c.strangers[:min(len(c.strangers), mostStrangers)] {
		notes = append(notes, message.New("Not carried over from FET: {count, plural, one {# unknown tag} other {# unknown tags}} <{tag}> in <{parent}>, first on line {line}. If it bears on the timetable, have FET check the result.",
			message.With("count", len(c.found[s])), message.With("tag", fmt.Sprintf("%.60s", s.tag)), message.With("parent", s.parent), message.With("line", c.found[s][0].Line)))
	}
	if more := len(c.strangers) - mostStrangers; more > 0 {
		notes = append(notes, message.New("Not carried over from FET: {count, plural, one {# further kind} other {# further kinds}} of unknown tag.", message.With("count", more)))
	}
	return notes
}

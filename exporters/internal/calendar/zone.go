package calendar

import (
	"time"

	ics "github.com/arran4/golang-ical"
)

// addZone defines the zone by its changes from a year before the first day, so that it has summer and winter time.
func addZone(out *ics.Calendar, zone *time.Location, from, to time.Time) {
	definition := out.AddTimezone(zone.String())
	at := from.AddDate(-1, 0, 0).In(zone)
	for !at.IsZero() && at.Before(to.AddDate(0, 0, 2)) {
		before := at.Add(-time.Second)
		name, _ := at.Zone()
		_, offset := before.Zone()
		var observance ics.ComponentBase
		observance.AddProperty(ics.ComponentPropertyDtStart, at.In(time.FixedZone("", offset)).Format(localTime))
		observance.AddProperty(ics.ComponentProperty(ics.PropertyTzoffsetfrom), before.Format("-0700"))
		observance.AddProperty(ics.ComponentProperty(ics.PropertyTzoffsetto), at.Format("-0700"))
		observance.AddProperty(ics.ComponentProperty(ics.PropertyTzname), name)
		if at.IsDST() {
			definition.Components = append(definition.Components, &ics.Daylight{ComponentBase: observance})
		} else {
			definition.Components = append(definition.Components, &ics.Standard{ComponentBase: observance})
		}
		_, end := at.ZoneBounds()
		if !end.IsZero() && !end.After(at) {
			// ZoneBounds makes no progress on the last day of a leap year.
			end = at.Add(24 * time.Hour)
		}
		at = end
	}
}

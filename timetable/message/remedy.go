package message

// Remedy is a choice that would mend what a message reports. The command line
// shows it as a flag. The window finds it with Remedies, and offers its own control.
type Remedy struct {
	// Option is the flag's name without dashes. Value is empty for a switch.
	Option, Value string
}

func (r Remedy) flag() string {
	if r.Value == "" {
		return "--" + r.Option
	}
	return "--" + r.Option + " " + r.Value
}

// Either is for what must be said differently on the command line and in the window.
func Either(commandLine, window Text) Text { return pack(placed, commandLine.packed, window.packed) }

// Remedies lists the remedies that the text holds, at any depth.
func (t Text) Remedies() []Remedy {
	f, parts := t.unpack(nil)
	switch f {
	case verbatim, numeric:
		return nil
	case remedial:
		return []Remedy{{parts[0], parts[1]}}
	case placed:
		parts = parts[:1]
	}
	var remedies []Remedy
	for _, part := range parts {
		remedies = append(remedies, Text{part}.Remedies()...)
	}
	return remedies
}

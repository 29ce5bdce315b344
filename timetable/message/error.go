package message

import "strings"

// Error returns an error that says the message, and wraps the values made by Cause.
func Error(pattern Pattern, values ...Value) error {
	var causes []error
	for _, value := range values {
		if value.cause != nil {
			causes = append(causes, value.cause)
		}
	}
	return New(pattern, values...).Err(causes...)
}

// Cause is an error as a value.
func Cause(name string, err error) Value { return Value{name, Of(err), err} }

// Err returns an error that says the text, and wraps the causes without showing them.
func (t Text) Err(causes ...error) error { return &failure{t, causes} }

type failure struct {
	text   Text
	causes []error
}

func (f *failure) Error() string   { return f.text.String() }
func (f *failure) Say() Text       { return f.text }
func (f *failure) Unwrap() []error { return f.causes }

// Of returns what an error says: the result of its method Say() Text, or of the errors
// that it merely wraps or joins. Any other error, such as a library's, is taken verbatim.
func Of(err error) Text {
	var inner []error
	switch err := err.(type) { //nolint:errorlint // An outer error's own words must not be skipped.
	case nil:
		return Text{}
	case interface{ Say() Text }:
		return err.Say()
	case interface{ Unwrap() error }:
		inner = []error{err.Unwrap()}
	case interface{ Unwrap() []error }:
		inner = err.Unwrap()
	}
	var lines []string
	var texts []Text
	for _, cause := range inner {
		if cause != nil {
			lines, texts = append(lines, cause.Error()), append(texts, Of(cause))
		}
	}
	if words := err.Error(); words != strings.Join(lines, "\n") {
		return Verbatim(words)
	}
	return Join("\n", texts...)
}

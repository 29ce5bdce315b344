package main

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/termweave/termweave/timetable/message"
)

// usage lays out a command's help as Cobra does, but with words from the catalogue.
func (c *console) usage(command *cobra.Command) error {
	var parts []string
	section := func(heading message.Pattern, body string) {
		if body = strings.TrimRight(body, " \n"); body != "" {
			parts = append(parts, c.words(heading)+"\n"+body)
		}
	}
	var forms, commands string
	if command.Runnable() {
		forms = "  " + command.UseLine() + "\n"
	}
	general := c.words("{path} [command]", message.With("path", command.CommandPath()))
	if command.HasAvailableSubCommands() {
		forms += "  " + general
	}
	for _, sub := range command.Commands() {
		if sub.IsAvailableCommand() || sub.Name() == "help" {
			commands += fmt.Sprintf("  %-*s %s\n", sub.NamePadding(), sub.Name(), c.summary(sub))
		}
	}
	flags := command.LocalFlags()
	for name, pattern := range map[string]message.Pattern{"help": "help for {command}", "version": "version for {command}"} {
		if flag := flags.Lookup(name); flag != nil {
			flag.Usage = c.words(pattern, message.With("command", command.Name()))
		}
	}
	section("Usage:", forms)
	section("Examples:", command.Example)
	section("Available Commands:", commands)
	section("Flags:", flags.FlagUsages())
	if command.HasAvailableSubCommands() {
		parts = append(parts, c.words("Use {command, quoted} for more information about a command.", message.With("command", general+" --help")))
	}
	_, err := fmt.Fprintln(command.OutOrStderr(), strings.Join(parts, "\n\n"))
	return err
}

// summary is a command's line in a list. Cobra adds two commands of its own, in English.
func (c *console) summary(command *cobra.Command) string {
	switch command.Name() {
	case "help":
		return c.words("Help about any command")
	case "completion":
		return c.words("Generate the autocompletion script for the specified shell")
	}
	return command.Short
}

// wordRefusal puts into messages what Cobra and its flags say of a command line that they refuse.
func wordRefusal(command *cobra.Command, arguments []string, err error) error {
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		if letters := unknown.GetSpecifiedShortnames(); letters != "" {
			return message.Error("unknown shorthand flag: {letter} in -{letters}", message.With("letter", strconv.QuoteRune(rune(letters[0]))), message.With("letters", letters))
		}
		return message.Error("unknown flag: --{flag}", message.With("flag", unknown.GetSpecifiedName()))
	}
	if bare, ok := errors.AsType[*pflag.ValueRequiredError](err); ok {
		return message.Error("flag needs an argument: --{flag}", message.With("flag", bare.GetSpecifiedName()))
	}
	if invalid, ok := errors.AsType[*pflag.InvalidValueError](err); ok && invalid.GetFlag().Shorthand == "" {
		return message.Error("invalid argument {value, quoted} for {flag, quoted} flag: {cause}", message.With("value", invalid.GetValue()), message.With("flag", "--"+invalid.GetFlag().Name), message.Cause("cause", invalid.Unwrap()))
	}
	if malformed, ok := errors.AsType[*pflag.InvalidSyntaxError](err); ok {
		return message.Error("bad flag syntax: {flag}", message.With("flag", malformed.GetSpecifiedFlag()))
	}
	if command.HasParent() || len(arguments) == 0 || arguments[0] == "" || strings.HasPrefix(arguments[0], "-") {
		return err
	}
	unknown := message.New("unknown command {name, quoted} for {program, quoted}", message.With("name", arguments[0]), message.With("program", program))
	if near := command.SuggestionsFor(arguments[0]); len(near) > 0 {
		return message.Error("{unknown}\n\nDid you mean this?\n\t{commands}\n", message.With("unknown", unknown), message.With("commands", strings.Join(near, "\n\t")))
	}
	return unknown.Err()
}

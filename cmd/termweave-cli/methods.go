package main

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/internal/workflow/tuning"
	"github.com/termweave/termweave/timetable/message"
)

func methodsCommand(c *console) *cobra.Command {
	return &cobra.Command{
		Use:   "methods [NAME]", //wording:fixed a command line
		Short: c.words("List the methods of solving, or one's parameters"),
		//wording:fixed command lines
		Example: `  termweave-cli methods
  termweave-cli methods memetic`,
		Args: func(_ *cobra.Command, arguments []string) error {
			if len(arguments) > 1 {
				return message.Error("accepts at most 1 arg(s), received {count}", message.With("count", len(arguments)))
			}
			return nil
		},
		ValidArgsFunction: c.completeMethod,
		RunE: c.action(func(arguments []string) error {
			if len(arguments) == 1 {
				return c.describeMethod(arguments[0])
			}
			var rows []string
			for i, method := range tuning.Methods() {
				title := method.SayTitle()
				if i == 0 {
					title = message.New("{method} (the default)", message.With("method", title))
				}
				rows = append(rows, method.Name+"\t"+title.For(c.reader))
			}
			c.table(rows)
			return nil
		}),
	}
}

func (c *console) describeMethod(name string) error {
	method, err := tuning.Named(name)
	if err != nil {
		return workflow.Misuse(err)
	}
	c.say("{name}: {title}\n{help}\n--iterations counts: {step}", message.With("name", method.Name), message.With("title", method.SayTitle()), message.With("help", method.SayHelp()), message.With("step", method.SayStep()))
	for _, p := range method.Parameters {
		values := strings.Join(p.Choices, ", ")
		if p.Min != p.Max {
			values = c.words("{least} to {most}", message.With("least", p.Min), message.With("most", p.Max))
		}
		if values != "" {
			values = "  (" + values + ")"
		}
		//wording:fixed a flag
		c.print(message.Join("\n      ", message.Verbatim("\n  --set "+p.Key+"="+p.Default+values), p.SayHelp()))
	}
	return nil
}

func (c *console) completeMethod(*cobra.Command, []string, string) ([]cobra.Completion, cobra.ShellCompDirective) {
	var names []cobra.Completion
	for _, method := range tuning.Methods() {
		names = append(names, cobra.CompletionWithDesc(method.Name, method.SayTitle().For(c.reader)))
	}
	return names, cobra.ShellCompDirectiveNoFileComp
}

// completeSetting offers the keys of the method chosen so far, and then a key's choices.
func (c *console) completeSetting(method *string) cobra.CompletionFunc {
	return func(_ *cobra.Command, _ []string, typed string) ([]cobra.Completion, cobra.ShellCompDirective) {
		var keys, settings []cobra.Completion
		// An unknown method completes as the default one.
		chosen, _ := tuning.Named(*method)
		for _, p := range chosen.Parameters {
			keys = append(keys, cobra.CompletionWithDesc(p.Key+"=", p.SayHelp().For(c.reader)))
			for _, choice := range p.Choices {
				if strings.HasPrefix(typed, p.Key+"=") {
					settings = append(settings, p.Key+"="+choice)
				}
			}
		}
		if strings.Contains(typed, "=") {
			return settings, cobra.ShellCompDirectiveNoFileComp
		}
		return keys, cobra.ShellCompDirectiveNoFileComp | cobra.ShellCompDirectiveNoSpace
	}
}

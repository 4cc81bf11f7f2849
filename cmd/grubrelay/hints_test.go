package main

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
)

func flagsUnder(command *cli.Command) (names []string) {
	for _, flag := range command.Flags {
		names = append(names, "--"+flag.Names()[0])
	}
	for _, sub := range command.Commands {
		names = append(names, flagsUnder(sub)...)
	}
	return names
}

func TestEverySettingThatTheLibraryNamesGetsItsFlag(t *testing.T) {
	flags := flagsUnder(newApp())
	constants := regexp.MustCompile(`(?m)= "(.*)"$`).FindAllStringSubmatch(string(must(os.ReadFile(checkout+
		"/internal/setting/setting.go"))), -1)
	if len(constants) != len(cmdline.FlagOf) {
		t.Errorf("package setting has %d settings, and %d have a flag", len(constants), len(cmdline.FlagOf))
	}
	for _, constant := range constants {
		words, hint := constant[1], cmdline.FlagOf[constant[1]]
		flag, _, _ := strings.Cut(hint, " ")
		if !slices.Contains(flags, flag) {
			t.Errorf("%q has the flag %q, which no command takes", words, flag)
		}
		got, want := cmdline.WithFlags("bad "+words+": mend the "+words+"s"), "bad "+words+": mend the "+words+"s ("+hint+")"
		if got != want {
			t.Errorf("the hint reads %q, want %q", got, want)
		}
	}
}

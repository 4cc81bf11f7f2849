package guard

import (
	"os/exec"
	"regexp"
	"strings"
	"testing"
)

var (
	helpFlag     = regexp.MustCompile(`^ +(--?[\w-]+)(?: [^ ,]+)?(?:, (--?[\w-]+))?`)
	helpVariable = regexp.MustCompile(`\[(\$\w+)\]$`)
)

// commandOffers walks a binary's help. It gives each command with its flags and their variables.
func commandOffers(t *testing.T, binary string, path ...string) (offers []offer) {
	help, err := exec.CommandContext(t.Context(), binary, append(path, "--help")...).Output()
	if err != nil {
		t.Fatalf("grubrelay %v --help: %v", path, err)
	}
	command, section := offer{subject: strings.Join(append([]string{"command grubrelay"}, path...), " ")}, ""
	for line := range strings.SplitSeq(string(help), "\n") {
		words := strings.Fields(line)
		switch {
		case len(words) == 0:
		case line[0] != ' ':
			section = line
		case section == "COMMANDS:" && !strings.HasSuffix(words[0], ":"):
			// The library's own two commands are not ours to promise.
			name := strings.TrimSuffix(words[0], ",")
			if name != "help" && name != "completion" {
				offers = append(offers, commandOffers(t, binary, append(path[:len(path):len(path)], name)...)...)
			}
		case strings.HasSuffix(section, "OPTIONS:") && helpFlag.MatchString(line):
			names := helpFlag.FindStringSubmatch(line)[1:]
			command.parts = append(command.parts, strings.Fields(strings.Join(names, " "))...)
			variable := helpVariable.FindStringSubmatch(line)
			if variable != nil {
				command.parts = append(command.parts, variable[1])
			}
		}
	}
	return append(offers, command)
}

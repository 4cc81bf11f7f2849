// Package settings fills flags from the environment and from a TOML file.
package settings

import (
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/BurntSushi/toml"
	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/store/textfile"
)

const (
	maxFileSize = 1 << 20
	// maxMarks bounds the signs that make keys and nest them, since the decoder's memory grows with the square of their depth.
	maxMarks = 500
)

// textOrMark matches a string or a comment, or else, as its group, one of those signs.
var textOrMark = regexp.MustCompile(`(?s)"""(?:[^\\]|\\.)*?"{3,5}|'''.*?'{3,5}|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|#[^\n]*|([.=\[{])`)

// Named makes a flag a setting: without the flag, it comes from GRUBRELAY_NAME or else from the file.
func Named(flag string) cli.ValueSourceChain {
	return cli.EnvVars("GRUBRELAY_" + strings.ToUpper(strings.ReplaceAll(flag, "-", "_")))
}

// values is a setting as flags take it: one text, or one for each item of a list.
type values []string

// UnmarshalTOML has the signature that the decoder asks for.
func (v *values) UnmarshalTOML(value any) error {
	switch value := value.(type) {
	case string, bool, int64:
		*v = append(*v, fmt.Sprint(value))
	case float64: // Never with an exponent, which an amount may not have.
		*v = append(*v, strconv.FormatFloat(value, 'f', -1, 64))
	case []any:
		for _, item := range value {
			if err := v.UnmarshalTOML(item); err != nil {
				return err
			}
		}
	default:
		return errors.New("not a plain value")
	}
	return nil
}

// Apply sets those of the command's settings that neither a flag nor the environment gave.
// Its errors never quote the file, which may hold passwords.
func Apply(cmd *cli.Command, path string) error {
	text, err := textfile.ReadFile(path, maxFileSize)
	if err != nil {
		return err
	}
	if countMarks(text) > maxMarks {
		return fmt.Errorf(`%s has too many keys, or nests them too deep: write each setting once, as name = "value"`, path)
	}
	var file map[string]values
	if _, err := toml.Decode(string(text), &file); err != nil {
		return explain(path, string(text), err)
	}
	var known, own []string
	walk(cmd.Root(), func(c *cli.Command) { known = append(known, settingsOf(c)...) })
	for _, c := range cmd.Lineage() {
		own = append(own, settingsOf(c)...)
	}
	seen := map[string]bool{}
	for _, key := range slices.Sorted(maps.Keys(file)) {
		name := strings.ToLower(strings.ReplaceAll(key, "_", "-"))
		switch {
		case !slices.Contains(known, name):
			return fmt.Errorf("%s: there is no setting %s: use the name of a flag, such as btc-url", path, textfile.Quote(key))
		case seen[name]:
			return fmt.Errorf("%s: %s is set twice: remove one", path, name)
		}
		seen[name] = true
		if !slices.Contains(own, name) || cmd.IsSet(name) {
			continue
		}
		for _, value := range file[key] {
			if err := cmd.Set(name, value); err != nil {
				return fmt.Errorf("%s: %s has a value that --%s does not take: see --help", path, name, name)
			}
		}
	}
	return nil
}

func countMarks(text []byte) (marks int) {
	for _, match := range textOrMark.FindAllSubmatchIndex(text, -1) {
		if match[2] >= 0 {
			marks++
		}
	}
	return marks
}

// explain names the cause of a decoding error, where the decoder's own text would quote the file.
func explain(path, text string, err error) error {
	const fix = `write each setting once, as name = "value", with no [sections], and put Windows paths in 'single quotes'`
	syntax, located := errors.AsType[toml.ParseError](err)
	for i, line := range strings.Split(text, "\n") {
		switch {
		case !utf8.ValidString(line):
			return fmt.Errorf("%s:%d: the line is not UTF-8: save the file as UTF-8", path, i+1)
		case i+1 == syntax.Position.Line && strings.ContainsAny(line, "\u00a0\u201c\u201d"):
			return fmt.Errorf("%s:%d: the line has a no-break space or curly quotes, as pasted text may: type it again", path, i+1)
		}
	}
	if located {
		return fmt.Errorf("%s:%d: %s", path, syntax.Position.Line, fix)
	}
	return fmt.Errorf("%s: %s", path, fix)
}

func walk(cmd *cli.Command, visit func(*cli.Command)) {
	visit(cmd)
	for _, sub := range cmd.Commands {
		walk(sub, visit)
	}
}

func settingsOf(cmd *cli.Command) (names []string) {
	for _, flag := range cmd.Flags {
		documented, ok := flag.(cli.DocGenerationFlag)
		if ok && len(documented.GetEnvVars()) > 0 {
			names = append(names, flag.Names()[0])
		}
	}
	return names
}

// URLs returns a list flag's URLs. Lists are split at commas, so it mends a password that has one.
func URLs(pieces []string) (urls []string) {
	for i := 0; i < len(pieces); i++ {
		url := pieces[i]
		if strings.Contains(url, "://") && !strings.Contains(url, "@") {
			for end := i + 1; end < len(pieces) && !strings.Contains(pieces[end], "://"); end++ {
				if strings.Contains(pieces[end], "@") {
					url, i = strings.Join(pieces[i:end+1], ","), end
					break
				}
			}
		}
		url = strings.TrimSpace(url)
		if url != "" {
			urls = append(urls, url)
		}
	}
	return urls
}

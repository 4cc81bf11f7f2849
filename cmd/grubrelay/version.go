package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"runtime"
	"runtime/debug"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
)

// release is set by the linker in a release build. Otherwise Go's own record of the module serves.
var release string

func versionCommand() *cli.Command {
	return &cli.Command{Name: "version", Usage: "show the program's version", Action: func(_ context.Context, cmd *cli.Command) error {
		build := currentBuild()
		return cmdline.PrintResult(cmd, build, build.print)
	}}
}

type buildInfo struct {
	Version  string `json:"version"`
	Commit   string `json:"commit,omitempty"`
	Go       string `json:"go"`
	Platform string `json:"platform"`
}

func currentBuild() buildInfo {
	build := buildInfo{Version: release, Go: runtime.Version(), Platform: runtime.GOOS + "/" + runtime.GOARCH}
	info, ok := debug.ReadBuildInfo()
	if ok {
		build.Version = cmp.Or(release, info.Main.Version)
		for _, setting := range info.Settings {
			if setting.Key == "vcs.revision" {
				build.Commit = setting.Value
			}
		}
	}
	build.Version = cmp.Or(build.Version, "(devel)")
	return build
}

func (b buildInfo) print(w io.Writer) {
	fmt.Fprintf(w, "grubrelay\t%s\n", b.Version)
	if b.Commit != "" {
		fmt.Fprintf(w, "commit\t%s\n", b.Commit)
	}
	fmt.Fprintf(w, "built with\t%s for %s\n", b.Go, b.Platform)
}

package tokencmd

import (
	"context"
	"os"
	"path/filepath"
	"testing"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
)

func TestAKeyHasOneJournalHoweverItsPathIsSpelled(t *testing.T) {
	t.Chdir(t.TempDir())
	journalOf := func(keyFile string) (journal cmdline.FileJournal) {
		command := cli.Command{
			Flags: []cli.Flag{&cli.StringFlag{Name: "key-file"}, &cli.StringFlag{Name: "keystore"}, &cli.StringFlag{Name: "datadir"}},
			Action: func(_ context.Context, cmd *cli.Command) error {
				journal = tokenJournal(cmd)
				return nil
			},
		}
		if err := command.Run(t.Context(), []string{"token", "--datadir", ".", "--key-file", keyFile}); err != nil {
			t.Fatal(err)
		}
		return journal
	}
	folder, err := os.Getwd()
	if err != nil {
		t.Fatal(err)
	}
	want := journalOf(filepath.Join(folder, "key"))
	if journalOf("key") != want || journalOf("./key") != want || journalOf("other") == want {
		t.Errorf("the journals are %s, %s and %s", want, journalOf("key"), journalOf("./key"))
	}
}

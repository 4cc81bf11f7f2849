package cmdline

import (
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/settings"
	"github.com/grubrelay/grubrelay/relay/policy"
)

func PolicyFlags() []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{
			Name: "policy", Value: policy.Default,
			Usage: "what to replicate: " + strings.Join(policy.Names(), ", "), Sources: settings.Named("policy"),
		},
		&cli.FloatFlag{Name: "k", Usage: "the policy's K", DefaultText: "from gas prices", Sources: settings.Named("k")},
		&cli.FloatFlag{Name: "d", Usage: "the policy's D", DefaultText: "from gas prices", Sources: settings.Named("d")},
	}
}

func NewPolicy(cmd *cli.Command) (policy.Policy, error) {
	return policy.New(Choice(cmd, "policy"), policy.Options{K: cmd.Float("k"), D: cmd.Float("d")})
}

func SponsorFlag() cli.Flag {
	return &cli.StringSliceFlag{
		Name: "sponsor", Usage: "answer this consumer `ADDRESS` whatever fee it pays, or all; repeatable", Sources: settings.Named("sponsor"),
	}
}

func ParseSponsors(cmd *cli.Command) (consumers []common.Address, all bool, err error) {
	for _, text := range cmd.StringSlice("sponsor") {
		if strings.EqualFold(text, "all") {
			all = true
			continue
		}
		consumer, err := ParseAddress("--sponsor", text)
		if err != nil {
			return nil, false, err
		}
		consumers = append(consumers, consumer)
	}
	return consumers, all, nil
}

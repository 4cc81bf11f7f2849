package tokencmd

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/store/textfile"
	"github.com/grubrelay/grubrelay/tokens"
)

const (
	TokensFile        = "tokens.json"
	tokensFormat      = 1
	maxTokensFileSize = 1 << 20
)

// tokenRecords lists the tokens that were deployed from a data directory.
type tokenRecords struct {
	Format int      `json:"format"`
	Tokens []Record `json:"tokens"`
}

type Record struct {
	ChainID uint64         `json:"chainId"`
	Address common.Address `json:"address"`
}

func tokenDeployCommand() *cli.Command {
	return &cli.Command{
		Name:  "deploy",
		Usage: "deploy a token on the relay, and record it in the data directory",
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "custody", Usage: "the custodian's `DESCRIPTOR`, @FILE for its wallet's export, or a plain Bitcoin address"},
			cmdline.ChoiceFlag("addresses", "the kind of deposit address; only Bitcoin Core signs for derived ones", "derived", "wallet"),
			rangeFlag(),
			&cli.StringFlag{Name: "assigner", Usage: "the `ACCOUNT` whose key issues wallet addresses", DefaultText: "the key's"},
			&cli.StringFlag{Name: "guardian", Usage: "the `ADDRESS`, such as a Safe's, that can pause minting and propose new keys"},
			&cli.StringFlag{Name: "keeper-fee", Usage: "the `BTC` of each deposit that goes to whoever else mints it", DefaultText: "0"},
			&cli.DurationFlag{Name: "max-tip-age", Usage: "mint only while the relay's tip is no older than this", DefaultText: "any age"},
			&cli.Uint32Flag{Name: "min-standing", Usage: "the Ethereum `BLOCKS` for which confirmations must have stood", Config: cmdline.Decimal},
			&cli.StringFlag{
				Name: "mint-limit", Usage: "the `BTC` that can be minted a day, or none", DefaultText: "18 with a descriptor, else none",
			},
			&cli.StringFlag{
				Name: "deposit-fee", Usage: "the `BTC` of each deposit that stays in custody to pay for spending it",
				DefaultText: "0.0001 with a descriptor, else 0",
			},
			&cli.StringFlag{Name: "name", Value: tokens.DefaultName, Usage: "the token's name"},
			&cli.StringFlag{Name: "symbol", Value: tokens.DefaultSymbol, Usage: "the token's symbol"},
			&cli.Uint32Flag{
				Name: "confirmations", Value: tokens.DefaultConfirmations, Usage: "what a deposit or a payout needs", Config: cmdline.Decimal,
			},
			&cli.Uint32Flag{
				Name: "payout-blocks", Value: tokens.DefaultPayoutBlocks, Usage: "the Bitcoin `BLOCKS` that the custodian has to pay a redemption",
				Config: cmdline.Decimal,
			},
			&cli.DurationFlag{Name: "refund-delay", Value: tokens.DefaultRefundDelay, DefaultText: "24h; 48h on Arbitrum",
				Usage: "how long a payout can still be proven after those blocks"},
			cmdline.YesFlag(),
		},
		Action: deployToken,
	}
}

func deployToken(ctx context.Context, cmd *cli.Command) error {
	terms := tokens.Terms{
		Name: cmd.String("name"), Symbol: cmd.String("symbol"),
		Confirmations: cmd.Uint32("confirmations"), PayoutBlocks: cmd.Uint32("payout-blocks"), RefundDelay: cmd.Duration("refund-delay"),
	}
	var err error
	if terms.Custody, err = custodyFlag(cmd); err != nil {
		return err
	}
	if terms.Custody == "" {
		return errors.New("a token needs a custodian: give its descriptor or Bitcoin address with --custody")
	}
	if terms.Name == "" || terms.Symbol == "" || terms.Confirmations == 0 || terms.PayoutBlocks == 0 || terms.RefundDelay == 0 {
		return errors.New("--name and --symbol must not be empty, and --confirmations, --payout-blocks and --refund-delay must be above 0")
	}
	if !cmd.IsSet("refund-delay") {
		terms.RefundDelay = 0 // The chain decides.
	}
	if terms.MintLimit, terms.NoMintLimit, err = amountOrNone(cmd, "mint-limit"); err != nil {
		return err
	}
	if terms.DepositFee, terms.NoDepositFee, err = amountOrNone(cmd, "deposit-fee"); err != nil {
		return err
	}
	records, err := loadTokenRecords(cmd)
	if err != nil {
		return err
	}
	contract, err := cmdline.AttachRelay(ctx, cmd)
	if err != nil {
		return err
	}
	defer contract.Client().Close()
	sender, err := cmdline.NewSender(cmd, contract.Client(), tokenJournal(cmd))
	if err != nil {
		return err
	}
	terms.Relay = contract.Address
	if err := addWalletTerms(cmd, &terms, sender.Address()); err != nil {
		return err
	}
	if terms.WalletAddresses {
		terms.StartHeight = bitcoinTip(ctx, cmd, contract.Genesis)
	}
	plan, err := tokens.PlanDeployment(ctx, contract.Client(), terms)
	if err != nil {
		return err
	}
	checkStart := func(node btc.Source) error { return plan.CheckStart(ctx, contract.Client(), node) }
	if err := checkOnNode(ctx, cmd, contract.Genesis, checkStart); err != nil {
		return err
	}
	tx, terms := plan.Tx, plan.Terms
	if plan.Ranged {
		cmdline.NewLogger(cmd).Info("the descriptor is ranged, so custody is its first key", "address", terms.Custody)
	}
	if terms.Descriptor != "" {
		cmdline.NewLogger(cmd).Info("who can sign: " + signersOf(terms))
	}
	if err := checkUnused(ctx, cmd, contract.Client(), plan, common.Address{}); err != nil {
		return err
	}
	cmdline.WarnIfCensorable(ctx, cmd, contract.Client(), "refund delay", terms.RefundDelay)
	if err := cmdline.ConfirmCost(ctx, cmd, sender, "deploying the token", tx); err != nil {
		return err
	}
	receipt, err := sender.Send(ctx, tx)
	if err != nil {
		return err
	}
	record := Record{contract.ChainID, receipt.ContractAddress}
	if err := records.saveWith(cmd, record); err != nil {
		return fmt.Errorf("the token is at %s, but is not recorded (%w): name it with --token", record.Address, err)
	}
	if terms.WalletAddresses && terms.Assigner == sender.Address() {
		if err := startBook(ctx, cmd, contract.Client(), record.Address); err != nil {
			return fmt.Errorf("the token is at %s, but has no address book (%w): run `token address --resume-at 0`", record.Address, err)
		}
	}
	result := struct {
		Record
		Relay              common.Address `json:"relay"`
		Name               string         `json:"name"`
		Symbol             string         `json:"symbol"`
		Custody            string         `json:"custody"`
		Confirmations      uint32         `json:"confirmations"`
		PayoutBlocks       uint32         `json:"payoutBlocks"`
		RefundDelaySeconds uint32         `json:"refundDelaySeconds"`
		Gas                uint64         `json:"gas"`
		Descriptor         string         `json:"descriptor,omitempty"`
		MintLimit          tokens.Amount  `json:"mintLimitSats"`
		DepositFee         tokens.Amount  `json:"depositFeeSats"`
		*walletTerms
	}{record, terms.Relay, terms.Name, terms.Symbol, terms.Custody, terms.Confirmations,
		terms.PayoutBlocks, uint32(terms.RefundDelay.Seconds()), receipt.GasUsed,
		terms.Descriptor, terms.MintLimit, terms.DepositFee, walletTermsOf(terms)}
	return cmdline.PrintResult(cmd, result, func(w io.Writer) {
		fmt.Fprintf(w, "token\t%s\nname\t%s (%s)\ncustody\t%s\nconfirmations\t%d\npayout window\t%d blocks, then a refund delay of %s\ngas\t%d\n",
			record.Address, terms.Name, terms.Symbol, terms.Custody, terms.Confirmations, terms.PayoutBlocks, terms.RefundDelay, result.Gas)
		printDepositTerms(w, plan)
	})
}

func printDepositTerms(w io.Writer, plan tokens.Deployment) {
	if plan.Terms.Descriptor != "" {
		fmt.Fprintf(w, "descriptor\t%s\nsigners\t%s\n", plan.Terms.Descriptor, signersOf(plan.Terms))
	}
	if plan.Terms.WalletAddresses {
		printWalletTerms(w, plan.Terms)
	}
	if plan.Ranged {
		fmt.Fprintln(w, "keys\tthe first key of each ranged xpub, and no other")
	}
	limit := "none"
	if plan.Terms.MintLimit != 0 {
		limit = plan.Terms.MintLimit.String() + " BTC a day"
	}
	fmt.Fprintf(w, "mint limit\t%s\ndeposit fee\t%s BTC\n", limit, plan.Terms.DepositFee)
}

// amountOrNone tells a flag that is 0 or "none" from one that is left to its default.
func amountOrNone(cmd *cli.Command, name string) (amount tokens.Amount, none bool, err error) {
	if cmd.IsSet(name) && cmdline.Choice(cmd, name) != "none" {
		amount, err = amountFlag(cmd, name)
	}
	return amount, cmd.IsSet(name) && amount == 0, err
}

func loadTokenRecords(cmd *cli.Command) (tokenRecords, error) {
	records, err := textfile.ReadRecord[tokenRecords](cmdline.Datadir(cmd, TokensFile), maxTokensFileSize, tokensFormat,
		"move it away, and name the token with --token")
	if errors.Is(err, fs.ErrNotExist) {
		return tokenRecords{Format: tokensFormat}, nil
	}
	return records, err
}

func (r tokenRecords) saveWith(cmd *cli.Command, record Record) error {
	if !slices.Contains(r.Tokens, record) {
		r.Tokens = append(r.Tokens, record)
	}
	return textfile.WriteRecord(cmdline.Datadir(cmd, TokensFile), r)
}

// recordedTokens leaves out those of other chains, and of development chains that have since restarted.
func recordedTokens(ctx context.Context, cmd *cli.Command, client *eth.Client) (addresses []common.Address, err error) {
	records, err := loadTokenRecords(cmd)
	if err != nil {
		return nil, err
	}
	chainID, err := client.ChainID(ctx)
	if err != nil {
		return nil, err
	}
	for _, record := range records.Tokens {
		code, err := client.Code(ctx, record.Address)
		if err != nil {
			return nil, err
		}
		if record.ChainID == chainID && len(code) > 0 {
			addresses = append(addresses, record.Address)
		}
	}
	return addresses, nil
}

package cmdline

import (
	"log/slog"
	"strings"

	"github.com/grubrelay/grubrelay/internal/setting"
)

// FlagOf gives the flag for each setting that the library names in words.
var FlagOf = map[string]string{
	setting.BitcoinURL:      "--btc-url",
	setting.CookiePath:      "--btc-cookie",
	setting.CertificatePath: "--btc-cert",
	setting.EthereumURL:     "--eth-url",
	setting.ProviderURL:     "--provider",
	setting.ListenAddress:   "--listen",
	setting.DataDirectory:   "--datadir",
	setting.ContractAddress: "--contract",
	setting.KeyFile:         "--key-file",
	setting.Keystore:        "--keystore",
	setting.PasswordFile:    "--password-file",
	setting.FeeCeiling:      "--max-fee-gwei",
	setting.AnotherRole:     "--role",
	setting.ProviderRole:    "--role provider",
	setting.Sponsoring:      "--sponsor",
	setting.BlockHeight:     "--height",
	setting.Recipient:       "--to",
	setting.FeeRate:         "--fee-rate",
	setting.PayHeld:         "--pay-held",
	setting.MaxFeeRate:      "--max-fee-rate",
	setting.WalletAddresses: "--addresses wallet",
	setting.ResumeIndex:     "--resume-at",
	setting.BurnOption:      "--complete-burns",
	setting.Bump:            "--bump",
}

// WithFlags adds its flag to the last mention of each setting in a message, which is where the fix stands.
// Errors and logs get that by themselves. Call it for any other text from the library, such as a finding.
func WithFlags(message string) string {
	for words, flag := range FlagOf {
		at := strings.LastIndex(message, words)
		if at < 0 || strings.Contains(message, flag) {
			continue
		}
		end := at + len(words)
		if strings.HasPrefix(message[end:], "s") {
			end++
		}
		message = message[:end] + " (" + flag + ")" + message[end:]
	}
	return message
}

func attributeWithFlags(_ []string, attribute slog.Attr) slog.Attr {
	switch value := attribute.Value.Any().(type) {
	case string:
		return slog.String(attribute.Key, WithFlags(value))
	case error:
		return slog.String(attribute.Key, WithFlags(value.Error()))
	}
	return attribute
}

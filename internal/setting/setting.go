// Package setting has the words by which the library's errors, warnings and findings name what their caller can set.
//
// The library knows nothing of flags. The command finds these words in what it prints, and adds the flag: "raise the
// fee ceiling" becomes "raise the fee ceiling (--max-fee-gwei)". They are words and not error types, since a message
// often reaches the user as plain text, through a log, a report or another daemon's API.
package setting

// Each is used in a sentence as it stands, or in the plural.
const (
	BitcoinURL      = "Bitcoin URL"
	CookiePath      = "cookie path"
	CertificatePath = "certificate path"
	EthereumURL     = "Ethereum URL"
	ProviderURL     = "provider's URL"
	ListenAddress   = "address to listen on"
	DataDirectory   = "data directory"
	ContractAddress = "contract's address"

	KeyFile      = "key file"
	Keystore     = "keystore file"
	PasswordFile = "password file"
	FeeCeiling   = "fee ceiling"

	AnotherRole  = "another role"
	ProviderRole = "provider role"
	Sponsoring   = "sponsoring"

	BlockHeight     = "height of its block"
	Recipient       = "recipient's account"
	FeeRate         = "payout's fee rate"
	Bump            = "bump option"
	PayHeld         = "option to pay a held redemption"
	MaxFeeRate      = "highest fee rate to accept"
	WalletAddresses = "option for wallet addresses"
	ResumeIndex     = "index to resume at"
	BurnOption      = "option to complete burns"
)

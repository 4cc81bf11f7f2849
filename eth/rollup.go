package eth

const (
	addsDataFee   = "it adds a fee for data, so costs are under-reported and request fees may not cover a delivery"
	foreignBlocks = "its contracts see Ethereum's block numbers, so logs are read from the wrong block, and its gas includes a fee for data"
)

var rollups = map[uint64]struct{ name, difference string }{
	10:       {"OP Mainnet", addsDataFee},
	130:      {"Unichain", addsDataFee},
	480:      {"World Chain", addsDataFee},
	8453:     {"Base", addsDataFee},
	34443:    {"Mode", addsDataFee},
	57073:    {"Ink", addsDataFee},
	81457:    {"Blast", addsDataFee},
	84532:    {"Base Sepolia", addsDataFee},
	534352:   {"Scroll", addsDataFee},
	7777777:  {"Zora", addsDataFee},
	11155420: {"OP Sepolia", addsDataFee},
	42161:    {"Arbitrum One", foreignBlocks},
	42170:    {"Arbitrum Nova", foreignBlocks},
	421614:   {"Arbitrum Sepolia", foreignBlocks},
}

// RollupWarning says how a known rollup differs from Ethereum. It is empty for any other chain.
func RollupWarning(chainID uint64) string {
	rollup, known := rollups[chainID]
	if !known {
		return ""
	}
	return rollup.name + " is a rollup, which is not supported: " + rollup.difference
}

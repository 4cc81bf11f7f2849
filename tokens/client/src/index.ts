export * from "./abi.js";
export { addressOf, parseAddress } from "./bitcoin/address.js";
export { formatBitcoin, parseBitcoin } from "./bitcoin/amount.js";
export { type BitcoinHash, toContractOrder, toExplorerOrder } from "./bitcoin/hash.js";
export { type Network, networks } from "./bitcoin/network.js";
export {
  type Facts,
  factsOf,
  type Input,
  type Outpoint,
  type Output,
  outputsOf,
  spends,
} from "./bitcoin/transaction.js";
export { GrubrelayError } from "./error.js";
export { explain } from "./explain.js";
export type { HeaderProof, TxProof } from "./proof.js";
export { type HeaderQuery, Provider, type SpendQuery, type TxQuery } from "./provider.js";
export { current, latest, type Pace, type Problem, type Reading, Watcher } from "./reading.js";
export { type Connection, Relay, type Trust } from "./relay.js";
export type { Listing, Reserves, Status } from "./replies.js";
export type { SendOptions, Wallet } from "./send.js";
export { shareProofs } from "./share.js";
export type { Controls } from "./token/controls.js";
export { type DepositScript, depositMarker, deriveDepositScript, parseRecipient } from "./token/deposit-script.js";
export type { Deposit } from "./token/deposits.js";
export type { List } from "./token/list.js";
export type { Minting } from "./token/minting.js";
export type { Redemption } from "./token/redemptions.js";
export type { Terms } from "./token/terms.js";
export {
  type BurnOrder,
  DEFAULT_MAX_FEE,
  type DepositAddress,
  type MintOrder,
  type RedeemOrder,
  Token,
} from "./token/token.js";
export { type Fate, type Pending, type TrackOptions, track } from "./tracker.js";
export type { Witness } from "./witness.js";

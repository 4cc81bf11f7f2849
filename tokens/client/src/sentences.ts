import { type ContractErrorName, type DecodeErrorResultReturnType, formatEther } from "viem";
import { depositAddressTokenAbi, optimisticRelayAbi, powRelayAbi, walletTokenAbi } from "./abi.js";
import { formatBitcoin } from "./bitcoin/amount.js";

/** The token passes the relay's errors on, so a revert may be either's. */
export const revertAbi = [...depositAddressTokenAbi, ...walletTokenAbi, ...powRelayAbi, ...optimisticRelayAbi] as const;

type Name = ContractErrorName<typeof revertAbi>;
type Arguments<N extends Name> = DecodeErrorResultReturnType<typeof revertAbi, N>["args"];

const time = (seconds: bigint) => new Date(Number(seconds) * 1000).toUTCString();
const badProof = "The proof of the transaction is not valid. Use another provider.";

const sentences: { [N in Name]?: string | ((args: Arguments<N>) => string) } = {
  AlreadyBonded: "The account has posted its bond already.",
  AlreadyBurned: ([id]) => `Redemption ${id} has already been paid.`,
  AlreadyExpired: ([at]) => `The refund has been started already. The tokens can be taken back from ${time(at)}.`,
  AlreadyMinted: "This deposit has already been minted.",
  AlreadyRecorded: ([account]) => `The address is already recorded as that of ${account}.`,
  AlreadyRefunded: ([id]) => `The tokens of redemption ${id} have already been taken back.`,
  BadCoinbaseProof: badProof,
  BadDeposits: "A mint takes from 1 to 32 of the transaction's outputs, in order.",
  BadHeaderLength: badProof,
  BadRecipient: "The zero address and the token itself cannot receive a deposit.",
  BelowAnchor: ([height, anchor]) => `Block ${height} cannot be proven, since the relay starts at block ${anchor}.`,
  BelowDepositFee: ([, , fee]) => `The payment is no more than the deposit fee of ${formatBitcoin(fee)} BTC.`,
  BelowDust: ([, limit]) =>
    `After the fee, at least ${formatBitcoin(limit)} BTC must be left to pay. Redeem more, or lower the fee.`,
  BondAtStake: "The bond cannot be withdrawn while its claim is in its window or disputed.",
  CoinbaseProofRequired: badProof,
  ConfirmationLacksWork: ([height]) => `The proof's block ${height} lacks Bitcoin's work. Use another provider.`,
  CustodyNotPaid: "The transaction pays nothing to the custody address.",
  DuplicatedPosition: badProof,
  ERC20InsufficientBalance: ([, held, needed]) =>
    `The account holds ${formatBitcoin(held)} tokens, and this needs ${formatBitcoin(needed)}.`,
  ERC20InvalidReceiver: ([to]) => `Tokens sent to ${to} would be lost.`,
  HeaderMismatch: ([height]) => `Bitcoin has replaced block ${height}. Fetch the proof again.`,
  HeaderNotProven: ([height]) => `The proof of block ${height} has expired, or the relay does not have that block.`,
  IndexOutOfRange: badProof,
  MalformedMarker: "The transaction's OP_RETURN marker is malformed.",
  MalformedProof: badProof,
  MalformedTransaction: "The bytes are not a Bitcoin transaction.",
  MintLimitReached: ([wait]) =>
    `The daily mint limit lets nothing through for ${(wait + 59n) / 60n} minutes. The deposit is not lost: mint it later.`,
  MintPaused: ([until]) => `Minting is paused until ${time(until)}. The deposit is not lost: mint it then.`,
  MissingPayout: ([id]) => `No output pays the address of redemption ${id}.`,
  NoDepositAddresses: "This token has no deposit addresses. A deposit needs a marker.",
  NoMarker: "The transaction has no OP_RETURN marker that names a recipient or a redemption.",
  NotADeposit: "The transaction is not a deposit.",
  NotAPayout: "The transaction is not a payout.",
  NotAssigned: "The token's assigner did not give out that address, or has been replaced since. Ask for it again.",
  NotBonded: "The account has posted no bond.",
  NotDepositAddress: ([index]) => `Output ${index} does not pay the recipient's deposit address.`,
  NotExpired: ([id]) => `The refund of redemption ${id} has not been started.`,
  NotHolder: "Only the account that redeemed can take the tokens back. Switch to it in the wallet.",
  NotInBlock: badProof,
  NotInRange: "That address is not among the token's.",
  NotOpen: "No dispute or audit is open.",
  NotRecorded: "The token does not know whose address that is. Mint it from the list of deposits.",
  NotReplicated: ([height]) => `Block ${height} has no replica on chain. Carry the header's proof.`,
  NotSettled: ([height, blocks]) => `Block ${height} has not yet stood in the relay for ${blocks} Ethereum blocks.`,
  OutsideHeights: ([start, end]) =>
    `That address mints only payments in blocks ${start + 1} to ${end}. Ask the custodian to return it.`,
  PayoutWindowOpen: ([tip, want]) =>
    `The custodian still has time to pay. The relay is at Bitcoin block ${tip}, and a refund can start at ${want}.`,
  RangeClosed: ([at]) =>
    `That address is of earlier keys, and has minted nothing since ${time(at)}. Ask the custodian to return what is left.`,
  RedeemsToCustody: "That is the custody address. Name an address of your own.",
  SealMismatch: "The payout was made for other redemptions than those that have its ids.",
  SeveralMarkers: "The transaction has more than one marker.",
  ShortPayout: ([id, paid, minimum]) =>
    `The payout gives redemption ${id} ${formatBitcoin(paid)} BTC, below its minimum of ${formatBitcoin(minimum)}.`,
  StaleCommit: "The relay has moved on since this call was prepared. Prepare it again.",
  StillOpen: "A dispute or an audit is still open. Wait until it is settled.",
  TipTooOld: ([age, limit]) => `The relay's last block is ${age} seconds old, and at most ${limit} are allowed.`,
  TooEarlyToRefund: ([at]) => `The tokens can be taken back from ${time(at)}.`,
  TooFewConfirmations: ([have, want]) => `The relay has ${have} of the ${want} confirmations. Wait for more blocks.`,
  TooManyOutputs: ([count, limit]) => `The payout has ${count} outputs, and at most ${limit} can be proven.`,
  TransactionTooLarge: ([size, limit]) => `The transaction has ${size} bytes, and at most ${limit} can be proven.`,
  UnknownRedemption: ([id]) => `The token has no redemption ${id}.`,
  UnsupportedScript: "The token cannot pay that kind of Bitcoin address.",
  WitnessSerialization: "The transaction includes its witness. Strip it.",
  WrongAmount: ([want]) => `This call takes exactly ${formatEther(want)} ETH.`,
  WrongAnswer: "These are not the headers that the dispute or the audit asks for.",
  WrongChain: ([id]) => `The transaction's marker is for chain ${id}.`,
  WrongToken: ([token]) => `The transaction's marker is for the token at ${token}.`,
};

/** Words a decoded revert. One that no holder should meet keeps its name and arguments. */
export function sentenceOf<N extends Name>(name: N, args: Arguments<N>): string {
  const sentence: string | ((args: Arguments<N>) => string) | undefined = sentences[name];
  if (typeof sentence === "function") return sentence(args);
  return sentence ?? `The contract refused with ${name}(${args ?? ""}).`;
}

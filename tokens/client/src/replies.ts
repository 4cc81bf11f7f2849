// The shapes of a provider's replies. Fields that are not named here are dropped.
import * as v from "valibot";
import { type Address, getAddress, type Hex, isAddress } from "viem";

const MAX_SENTENCE = 400;
/** No block's Merkle tree is deeper. */
const MAX_DEPTH = 32;
/** A proof has three bytes for the coinbase's length. */
const MAX_COINBASE_DIGITS = 2 * 2 ** 24;

const count = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(2 ** 32 - 1));
const sats = v.pipe(v.number(), v.safeInteger(), v.minValue(0), v.transform<number, bigint>(BigInt));
const hash = v.pipe(v.string(), v.regex(/^[0-9a-f]{64}$/));
const bytes = v.custom<Hex>(
  (value) => typeof value === "string" && value.length % 2 === 0 && /^0x[0-9a-f]*$/.test(value),
);
const branch = v.pipe(v.array(hash), v.maxLength(MAX_DEPTH));
const account = v.pipe(
  v.custom<Address>((value) => typeof value === "string" && isAddress(value, { strict: false })),
  v.transform((address) => getAddress(address)),
);
/** A stranger's text, kept short and from steering a terminal. */
const sentence = v.pipe(
  v.string(),
  v.transform((text) => text.slice(0, MAX_SENTENCE).replace(/\p{C}/gu, " ")),
);

/** A contract error's name starts with a capital, so a provider cannot pass its failure off as one. */
export const failure = v.object({ code: v.pipe(v.string(), v.regex(/^[a-z]\w{0,40}$/)), error: sentence });

export const status = v.object({
  contract: account,
  chainId: v.number(),
  height: count,
  bitcoinHeight: count,
  lag: count,
  waiting: v.optional(sentence),
});
export type Status = v.InferOutput<typeof status>;

const inBlock = {
  height: count,
  header: v.pipe(bytes, v.length(2 + 2 * 80)),
  headerProof: bytes,
  confirmations: count,
};

export const header = v.pick(v.object(inBlock), ["header"]);

export const headerProof = v.object(inBlock);
export type HeaderProof = v.InferOutput<typeof headerProof>;

export const txProof = v.object({
  ...inBlock,
  rawTx: bytes,
  index: count,
  branch,
  coinbase: v.optional(v.pipe(bytes, v.maxLength(MAX_COINBASE_DIGITS)), "0x"),
  coinbaseBranch: v.optional(branch, []),
  witness: v.optional(
    v.object({
      stacks: v.array(v.array(bytes)),
      branch,
      reserved: v.pipe(bytes, v.length(2 + 2 * 32)),
      coinbase: v.pipe(bytes, v.maxLength(MAX_COINBASE_DIGITS)),
      coinbaseBranch: branch,
    }),
  ),
});
export type TxProof = v.InferOutput<typeof txProof>;

export const spend = v.object({ txid: hash, height: count });
const assignment = v.object({
  range: v.pipe(count, v.maxValue(2 ** 16 - 1)),
  index: count,
  script: bytes,
  signature: v.pipe(bytes, v.length(2 + 2 * 65)),
  proof: v.pipe(v.nullish(v.array(v.pipe(bytes, v.length(2 + 2 * 32))), []), v.maxLength(MAX_DEPTH)),
});
export type Assignment = v.InferOutput<typeof assignment>;

export const registration = v.object({ address: sentence });
export const assigned = v.object({ assignment });

const payment = v.object({
  txid: hash,
  vout: v.optional(count),
  height: count,
  confirmations: count,
  state: v.optional(sentence),
  custodySats: sats,
  mintSats: v.optional(sats),
  delayedSats: v.optional(sats),
  address: v.optional(sentence),
  assignment: v.optional(bytes),
  recipient: v.optional(account),
  reason: v.optional(sentence),
});
export type Payment = v.InferOutput<typeof payment>;

export const listing = v.object({
  deposits: v.array(payment),
  refused: v.array(payment),
  payouts: v.array(payment),
  redemptions: v.array(
    v.object({ id: count, state: sentence, reason: v.optional(sentence), payoutTxid: v.optional(hash) }),
  ),
  scannedHeight: count,
  bitcoinHeight: v.optional(count),
  unknown: v.optional(v.array(sentence)),
  pruned: v.optional(v.array(v.object({ from: count, to: count })), []),
  truncated: v.optional(v.boolean(), false),
  mempoolSeen: v.optional(v.boolean()),
});
export type Listing = v.InferOutput<typeof listing>;

/** Bitcoin's tip, if the provider knows it. An older daemon lists no unknowns, and fails while its node is away. */
export const bitcoinHeight = (from: Listing): number | undefined =>
  from.unknown ? from.bitcoinHeight : from.scannedHeight;

export function bitcoinConfirmations(from: Listing, height: number): number | undefined {
  const tip = bitcoinHeight(from);
  return tip === undefined ? undefined : Math.max(tip - height + 1, 0);
}

export const reserves = v.object({
  reservesSats: sats,
  supplySats: sats,
  pendingMintSats: sats,
  pendingBurnSats: sats,
  returnableSats: v.optional(sats, 0),
  surplusSats: sats,
  shortfallSats: sats,
  /** The shortfall once the mempool is mined. It is absent if the provider cannot tell. */
  pendingShortfallSats: v.optional(sats),
  height: count,
});
export type Reserves = v.InferOutput<typeof reserves>;

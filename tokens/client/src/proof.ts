import { bytesToNumber, concat, type Hex, hexToBytes, numberToHex, size, slice } from "viem";
import { type BitcoinHash, climb, hash256, toContractOrder, toExplorerOrder } from "./bitcoin/hash.js";
import { GrubrelayError } from "./error.js";
import type * as replies from "./replies.js";
import type { Witness } from "./witness.js";

/** A block's header with its proof: the arguments of `verifyHeader`. */
export interface HeaderProof {
  height: number;
  hash: BitcoinHash;
  header: Hex;
  headerProof: Hex;
  /** On the provider's word, until the contract has checked the proof. */
  confirmations: number;
}

/** A transaction with its proof. */
export interface TxProof {
  txid: BitcoinHash;
  height: number;
  blockHash: BitcoinHash;
  /** The Unix time in the block's header. A miner can put it two hours ahead, or about one behind. */
  blockTime: number;
  /** On the provider's word, until the contract has checked the proof. */
  confirmations: number;
  /** The transaction without its witness. */
  rawTx: Hex;
  /** What `verifyTx`, `mint` and `burn` take beside `rawTx`. */
  proof: Hex;
  /** `proof` without the header's proof, for a read by replica or request. */
  bareProof: Hex;
  /** There if it was asked for. */
  witness?: Witness;
}

const refuse = (what: string) => new GrubrelayError("badReply", `The provider sent ${what}. Use another provider.`);

/** Refuses the proof of another block than the one that was asked for, which the contract would accept. */
export function checkHeaderProof(reply: replies.HeaderProof, id: number | BitcoinHash): HeaderProof {
  const hash = toExplorerOrder(hash256(reply.header));
  if (id !== reply.height && id !== hash) throw refuse("the proof of another block");
  return { ...reply, hash };
}

/**
 * Checks that the proof leads from `txid` to its header, and packs it from those parts; see TxProof.sol.
 * Whether the header is Bitcoin's is for the contract to say.
 */
export function checkTxProof(reply: replies.TxProof, txid: BitcoinHash, height?: number): TxProof {
  const leaf = hash256(reply.rawTx);
  if (toExplorerOrder(leaf) !== txid) throw refuse("the proof of another transaction");
  if (height && height !== reply.height) throw refuse("a proof at another height");
  const siblings = reply.branch.map(toContractOrder);
  if (climb(leaf, reply.index, siblings) !== slice(reply.header, 36, 68)) {
    throw refuse("a proof that does not lead to its block");
  }
  const bareProof = concat([
    numberToHex(reply.height, { size: 4 }),
    numberToHex(reply.index, { size: 4 }),
    numberToHex(siblings.length, { size: 1 }),
    numberToHex(size(reply.coinbase), { size: 3 }),
    reply.header,
    ...siblings,
    ...reply.coinbaseBranch.map(toContractOrder),
    reply.coinbase,
  ]);
  return {
    txid,
    height: reply.height,
    blockHash: toExplorerOrder(hash256(reply.header)),
    blockTime: bytesToNumber(hexToBytes(slice(reply.header, 68, 72)).reverse()),
    confirmations: reply.confirmations,
    rawTx: reply.rawTx,
    proof: concat([bareProof, reply.headerProof]),
    bareProof,
  };
}

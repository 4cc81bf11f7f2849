import { RawWitness } from "@scure/btc-signer/script";
import { bytesToHex, concat, type Hex, hexToBytes, numberToHex, size, slice } from "viem";
import { climb, hash256, toContractOrder } from "./bitcoin/hash.js";
import { factsOf } from "./bitcoin/transaction.js";
import { GrubrelayError } from "./error.js";
import type * as replies from "./replies.js";

/** The witness with which a transaction was mined. */
export interface Witness {
  /** The items of each input. */
  stacks: Hex[][];
  /** What `WitnessProof.verifyTx` takes beside `rawTx` and `proof`. It does not expire. */
  proof: Hex;
}

/** OP_RETURN, a push of 36 bytes, and the tag of BIP 141. */
const COMMITMENT = /^0x6a24aa21a9ed([0-9a-f]{64})/;

const refuse = (what: string) => new GrubrelayError("badReply", `The provider sent ${what}. Use another provider.`);

/** Checks that the block of a transaction's proof commits to the witness, and packs its proof; see WitnessProof.sol. */
export function checkWitness({ witness, rawTx, header, index, branch }: replies.TxProof): Witness {
  if (!witness) throw refuse("no witness, perhaps because it is of an older release");
  const { stacks, reserved, coinbase } = witness;
  const coinbaseBranch = witness.coinbaseBranch.map(toContractOrder);
  const witnessBranch = witness.branch.map(toContractOrder);
  const sameDepth = coinbaseBranch.length === branch.length && witnessBranch.length === branch.length;
  if (!sameDepth || stacks.length !== factsOf(rawTx).inputs.length) throw refuse("a witness of the wrong shape");
  if (climb(hash256(coinbase), 0, coinbaseBranch) !== slice(header, 36, 68)) throw refuse("another block's coinbase");

  const serialised = serialise(stacks);
  const marked = concat([slice(rawTx, 0, 4), "0x0001", slice(rawTx, 4, -4), serialised, slice(rawTx, -4)]);
  const root = climb(hash256(serialised === "0x" ? rawTx : marked), index, witnessBranch);
  if (commitmentOf(coinbase) !== hash256(concat([root, reserved]))) throw refuse("a witness that is not the block's");
  const length = numberToHex(size(coinbase), { size: 3 });
  return { stacks, proof: concat([length, reserved, ...coinbaseBranch, ...witnessBranch, coinbase, serialised]) };
}

/** A transaction without any item has no witness at all. */
function serialise(stacks: Hex[][]): Hex {
  if (stacks.every((items) => items.length === 0)) return "0x";
  return concat(stacks.map((items) => bytesToHex(RawWitness.encode(items.map((item) => hexToBytes(item))))));
}

/** Bitcoin checks only the last output that looks like a commitment. */
function commitmentOf(coinbase: Hex): Hex | undefined {
  const commitments = factsOf(coinbase).outputs.flatMap(({ script }) => COMMITMENT.exec(script)?.[1] ?? []);
  return commitments.length === 0 ? undefined : `0x${commitments.at(-1)}`;
}

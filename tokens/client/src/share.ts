import { concat, type Hex, hexToNumber, numberToHex, slice } from "viem";
import type { TxProof } from "./proof.js";

const BRANCH_START = 92;
const MAX_EARLIER = 0xffff;

/**
 * The proofs that `TxBatch.verify` takes for these transactions, in their order. Each block's first is whole, and a
 * later one has only the part of its branch that no earlier one has shown.
 */
export function shareProofs(proofs: Pick<TxProof, "blockHash" | "proof">[]): Hex[] {
  const shown: { blockHash: string; index: number; levels: number }[] = [];
  return proofs.map(({ blockHash, proof }) => {
    const index = hexToNumber(slice(proof, 4, 8));
    let levels = hexToNumber(slice(proof, 8, 9));
    let packed = proof;
    for (const [place, earlier] of shown.slice(0, MAX_EARLIER).entries()) {
      // At this level, each one's node is the other's sibling.
      const level = 31 - Math.clz32(index ^ earlier.index);
      if (earlier.blockHash !== blockHash || level < 0 || level >= Math.min(levels, earlier.levels)) continue;
      const branch: Hex = `0x${proof.slice(2 + 2 * BRANCH_START, 2 + 2 * (BRANCH_START + 32 * level))}`;
      packed = concat(["0xff", numberToHex(place, { size: 2 }), numberToHex(index % 2 ** level, { size: 4 }), branch]);
      levels = level;
    }
    shown.push({ blockHash, index, levels });
    return packed;
  });
}

import { bytesToHex, concat, type Hex, hexToBytes, sha256 } from "viem";
import { GrubrelayError } from "../error.js";

/** A txid or a block hash as explorers show it: 64 hex digits in lower case, without `0x`. */
export type BitcoinHash = string;

/** Bitcoin's double SHA-256, in the byte order that the contracts use. */
export const hash256 = (data: Hex): Hex => sha256(sha256(data));

/** The root to which a Merkle branch leads from the leaf at `index`, all in the contracts' byte order. */
export const climb = (leaf: Hex, index: number, branch: Hex[]): Hex =>
  branch.reduce(
    (node, sibling, level) => hash256(concat((index >>> level) & 1 ? [sibling, node] : [node, sibling])),
    leaf,
  );

const reverse = (hex: Hex) => bytesToHex(hexToBytes(hex).reverse());

/** Turns a hash from the contracts' byte order into the explorers'. */
export const toExplorerOrder = (hash: Hex): BitcoinHash => reverse(hash).slice(2);

/** Turns a hash from the explorers' byte order into the contracts'. */
export const toContractOrder = (hash: BitcoinHash): Hex => reverse(`0x${parseHash(hash)}`);

/** Reads a txid or a block hash in either letter case, with or without `0x`. */
export function parseHash(text: string): BitcoinHash {
  const hash = text.trim().toLowerCase().replace(/^0x/, "");
  if (!/^[0-9a-f]{64}$/.test(hash)) {
    throw new GrubrelayError("badInput", "A transaction id has 64 hex digits. Copy it again.");
  }
  return hash;
}

import { RawOldTx } from "@scure/btc-signer/script";
import { bytesToHex, type Hex, hexToBytes } from "viem";
import { GrubrelayError } from "../error.js";
import { type BitcoinHash, parseHash } from "./hash.js";

export interface Output {
  sats: bigint;
  script: Hex;
}

/** An output of a transaction, by the transaction's id and its own number, counted from 0. */
export interface Outpoint {
  txid: BitcoinHash;
  vout: number;
}

export interface Input extends Outpoint {
  sequence: number;
  script: Hex;
}

/** What a transaction says, apart from its witness. */
export interface Facts {
  version: number;
  /** A height if it is below 500,000,000, and otherwise a Unix time. */
  lockTime: number;
  inputs: Input[];
  outputs: Output[];
}

/** Reads a transaction without its witness, as a proof's `rawTx` holds it. */
export function factsOf(rawTx: Hex): Facts {
  const transaction = decode(rawTx);
  // The marker of a witness reads as no inputs.
  if (!transaction?.inputs.length) {
    throw new GrubrelayError("badInput", "The bytes are not a transaction without its witness.");
  }
  return {
    version: transaction.version >>> 0,
    lockTime: transaction.lockTime,
    inputs: transaction.inputs.map(({ txid, index, sequence, finalScriptSig }) => ({
      txid: bytesToHex(txid).slice(2),
      vout: index,
      sequence,
      script: bytesToHex(finalScriptSig),
    })),
    outputs: transaction.outputs.map(({ amount, script }) => ({ sats: amount, script: bytesToHex(script) })),
  };
}

/** The outputs of a transaction without its witness. */
export function outputsOf(rawTx: Hex): Output[] {
  return factsOf(rawTx).outputs;
}

/** Whether a transaction without its witness spends an outpoint. */
export function spends(rawTx: Hex, outpoint: Outpoint): boolean {
  const txid = parseHash(outpoint.txid);
  return factsOf(rawTx).inputs.some((input) => input.txid === txid && input.vout === outpoint.vout);
}

function decode(rawTx: Hex) {
  try {
    return RawOldTx.decode(hexToBytes(rawTx));
  } catch {
    return undefined;
  }
}

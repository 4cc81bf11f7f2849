import { RawOldTx } from "@scure/btc-signer/script";
import { bytesToHex, type Hex, hexToBytes } from "viem";
import { GrubrelayError } from "../error.js";

export interface Output {
  sats: bigint;
  script: Hex;
}

/** The outputs of a transaction without its witness, as a proof's `rawTx` holds it. */
export function outputsOf(rawTx: Hex): Output[] {
  const transaction = decode(rawTx);
  // The marker of a witness reads as no inputs.
  if (!transaction?.inputs.length) {
    throw new GrubrelayError("badInput", "The bytes are not a transaction without its witness.");
  }
  return transaction.outputs.map(({ amount, script }) => ({ sats: amount, script: bytesToHex(script) }));
}

function decode(rawTx: Hex) {
  try {
    return RawOldTx.decode(hexToBytes(rawTx));
  } catch {
    return undefined;
  }
}

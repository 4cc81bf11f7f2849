import { bytesToBigInt, bytesToHex, type Hex, hexToBytes } from "viem";
import { GrubrelayError } from "../error.js";

export interface Output {
  sats: bigint;
  script: Hex;
}

/** The outputs of a transaction without its witness, as a proof's `rawTx` holds it. */
export function outputsOf(rawTx: Hex): Output[] {
  const bytes = hexToBytes(rawTx);
  const malformed = () => new GrubrelayError("badInput", "The bytes are not a transaction without its witness.");
  let at = 0;
  const take = (size: number) => {
    if (size > bytes.length - at) throw malformed();
    at += size;
    return bytes.slice(at - size, at);
  };
  const integer = (size: number) => bytesToBigInt(take(size).reverse());
  const count = () => {
    const first = Number(integer(1));
    return first < 0xfd ? first : Number(integer(2 ** (first - 0xfc)));
  };

  take(4);
  const inputs = count();
  if (inputs === 0) throw malformed();
  for (let input = 0; input < inputs; input++) {
    take(36);
    take(count() + 4);
  }
  const outputs: Output[] = [];
  for (let left = count(); left > 0; left--) outputs.push({ sats: integer(8), script: bytesToHex(take(count())) });
  take(4);
  if (at !== bytes.length) throw malformed();
  return outputs;
}

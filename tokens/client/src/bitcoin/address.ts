import { bech32, bech32m, createBase58check } from "@scure/base";
import { bytesToHex, concatBytes, type Hex, hexToBytes, sha256 } from "viem";
import { GrubrelayError } from "../error.js";
import { type Network, networks } from "./network.js";

/** bech32's limit, which also keeps base58's quadratic decoding short. */
const MAX_LENGTH = 90;

const base58check = /* @__PURE__ */ createBase58check((data) => sha256(data, "bytes"));

/** The five scripts that the token pays: `before`, a hash or key of `size` bytes, and `after`. */
const kinds = [
  { before: "76a914", size: 20, after: "88ac", base58: "pubKeyHash" },
  { before: "a914", size: 20, after: "87", base58: "scriptHash" },
  { before: "0014", size: 20, after: "", witness: 0 },
  { before: "0020", size: 32, after: "", witness: 0 },
  { before: "5120", size: 32, after: "", witness: 1 },
] as const;

/** The address of a P2PKH, P2SH, P2WPKH, P2WSH or P2TR script, and undefined for any other. */
export function addressOf(script: Hex, network: Network): string | undefined {
  for (const kind of kinds) {
    const match = new RegExp(`^0x${kind.before}([0-9a-f]{${2 * kind.size}})${kind.after}$`, "i").exec(script);
    if (!match) continue;
    const program = hexToBytes(`0x${match[1]}`);
    if ("base58" in kind) return base58check.encode(concatBytes([Uint8Array.of(network[kind.base58]), program]));
    return (kind.witness === 0 ? bech32 : bech32m).encode(network.bech32, [kind.witness, ...bech32.toWords(program)]);
  }
  return undefined;
}

/** The output script of an address of the network. Test networks that share an encoding cannot be told apart. */
export function parseAddress(text: string, network: Network): Hex {
  const address = text.trim();
  const script = scriptOf(address, network);
  if (script) return script;
  const other = networks.find((known) => scriptOf(address, known));
  throw new GrubrelayError(
    "badInput",
    other
      ? `That address belongs to another Bitcoin network. Use a ${network.name} address.`
      : `That is not a Bitcoin ${network.name} address. Copy it again from your wallet.`,
  );
}

/** Only a script that encodes back to the address is right, which settles version, network and checksum at once. */
function scriptOf(address: string, network: Network): Hex | undefined {
  if (address.length > MAX_LENGTH) return undefined;
  const words = (bech32.decodeUnsafe(address) || bech32m.decodeUnsafe(address) || undefined)?.words;
  const program = words ? bech32.fromWordsUnsafe(words.slice(1)) : base58Program(address);
  if (!program) return undefined;
  return kinds
    .map(({ before, after }): Hex => `0x${before}${bytesToHex(program).slice(2)}${after}`)
    .find((script) => addressOf(script, network) === (words ? address.toLowerCase() : address));
}

function base58Program(address: string): Uint8Array | undefined {
  try {
    return base58check.decode(address).slice(1);
  } catch {
    return undefined;
  }
}

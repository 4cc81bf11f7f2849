import { Address, OutScript } from "@scure/btc-signer/payment";
import { bytesToHex, type Hex, hexToBytes } from "viem";
import { GrubrelayError } from "../error.js";
import { type Network, networks } from "./network.js";

/** The library asks for a private key's prefix too, which no address uses. */
const codecOf = (network: Network) => Address({ ...network, wif: 0 });

/** The address of a P2PKH, P2SH, P2WPKH, P2WSH or P2TR script, and undefined for any other. */
export function addressOf(script: Hex, network: Network): string | undefined {
  try {
    const address = codecOf(network).encode(OutScript.decode(hexToBytes(script)));
    // The library also reads a hash that is pushed the long way, which is another script than the address's.
    return scriptOf(address, network) === script.toLowerCase() ? address : undefined;
  } catch {
    return undefined;
  }
}

/** The address in a BIP 21 URI, or else the text itself. */
function bareAddress(text: string): string {
  const [, address, query = ""] = /^bitcoin:(?:\/\/)?([^?]*)(?:\?(.*))?$/is.exec(text) ?? [];
  if (address === undefined) return text;
  if (address === "" || /(^|&)req-/i.test(query)) {
    throw new GrubrelayError("badInput", "That link asks for more than a plain payment. Give a Bitcoin address.");
  }
  return address;
}

/**
 * The output script of an address of the network, or of a `bitcoin:` link to one.
 * Test networks that share an encoding cannot be told apart.
 */
export function parseAddress(text: string, network: Network): Hex {
  const address = bareAddress(text.trim());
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

function scriptOf(address: string, network: Network): Hex | undefined {
  try {
    return bytesToHex(OutScript.encode(codecOf(network).decode(address)));
  } catch {
    return undefined;
  }
}

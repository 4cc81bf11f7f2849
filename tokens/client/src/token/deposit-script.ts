import { pow } from "@noble/curves/abstract/modular";
import {
  type Address,
  concat,
  encodeAbiParameters,
  getAddress,
  type Hex,
  isAddress,
  isAddressEqual,
  keccak256,
  numberToHex,
  sha256,
  stringToHex,
  zeroAddress,
} from "viem";
import { GrubrelayError } from "../error.js";
import type { Terms } from "./terms.js";

/** The size of secp256k1's field. */
const P = 2n ** 256n - 2n ** 32n - 977n;
const PUSH_KEY = "0x21";
const OP_CHECKMULTISIG = "0xae";

/** The multisig behind a deposit address: custody's keys, and one that names the recipient and that nobody holds. */
export interface DepositScript {
  key: Hex;
  /** The square roots that spare the contract from taking them, one for each counter that was tried. */
  roots: bigint[];
  witnessScript: Hex;
  /** The P2WSH output script. */
  script: Hex;
}

/** Derives a recipient's deposit script from the token's terms alone. */
export function deriveDepositScript(
  terms: Pick<Terms, "chainId" | "token" | "threshold" | "keys">,
  recipient: Address,
): DepositScript {
  if (terms.keys.length === 0) {
    throw new GrubrelayError("noDepositAddresses", "This token has no deposit addresses. A deposit needs a marker.");
  }
  const roots: bigint[] = [];
  for (let counter = 0n; ; counter++) {
    const seed = encodeAbiParameters(
      [{ type: "uint256" }, { type: "address" }, { type: "address" }, { type: "uint256" }],
      [BigInt(terms.chainId), terms.token, recipient, counter],
    );
    const x = BigInt(keccak256(seed)) % P;
    const ySquared = (x ** 3n + 7n) % P;
    const root = pow(ySquared, (P + 1n) / 4n, P);
    roots.push(root);
    if (root ** 2n % P !== ySquared) continue;

    const key = concat(["0x02", numberToHex(x, { size: 32 })]);
    const keys = [...terms.keys, key];
    const pushes = keys.flatMap((each): Hex[] => [PUSH_KEY, each]);
    const witnessScript = concat([opNumber(terms.threshold), ...pushes, opNumber(keys.length), OP_CHECKMULTISIG]);
    return { key, roots, witnessScript, script: concat(["0x0020", sha256(witnessScript)]) };
  }
}

const opNumber = (n: number) => numberToHex(0x50 + n);

/** The data of the OP_RETURN output that names the recipient of a payment to the custody address itself. */
export function depositMarker(terms: Pick<Terms, "chainId" | "token">, recipient: Address): Hex {
  const parts = [stringToHex("GRUBD"), numberToHex(terms.chainId, { size: 8 }), terms.token, recipient];
  return `0x${concat(parts).slice(2).toLowerCase()}`;
}

/** Reads an Ethereum address, and refuses one whose checksum is wrong or that could never be minted to. */
export function parseRecipient(terms: Pick<Terms, "token">, text: string): Address {
  const digits = /^0x([0-9a-f]{40})$/i.exec(text.trim())?.[1];
  if (!digits) throw new GrubrelayError("badInput", "An Ethereum address is 0x and 40 hex digits. Copy it again.");
  if (digits !== digits.toUpperCase() && !isAddress(`0x${digits}`)) {
    throw new GrubrelayError("badInput", "That address has a wrong checksum, so it has a typo. Copy it again.");
  }
  const recipient = getAddress(`0x${digits.toLowerCase()}`);
  if (recipient === zeroAddress || isAddressEqual(recipient, terms.token)) {
    throw new GrubrelayError("badInput", "The zero address and the token itself cannot receive a deposit.");
  }
  return recipient;
}

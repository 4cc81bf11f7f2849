import { invert, mod, pow } from "@noble/curves/abstract/modular";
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
  /** What spares the contract a division and two square roots. */
  hints: [bigint, bigint, bigint];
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
  const seed = encodeAbiParameters(
    [{ type: "uint256" }, { type: "address" }, { type: "address" }],
    [BigInt(terms.chainId), terms.token, recipient],
  );
  const { x, hints } = mapToCurve(BigInt(keccak256(seed)));
  const key = concat(["0x02", numberToHex(x, { size: 32 })]);
  const keys = [...terms.keys, key];
  const pushes = keys.flatMap((each): Hex[] => [PUSH_KEY, each]);
  const witnessScript = concat([opNumber(terms.threshold), ...pushes, opNumber(keys.length), OP_CHECKMULTISIG]);
  return { key, hints, witnessScript, script: concat(["0x0020", sha256(witnessScript)]) };
}

/** The square root of a number, or of its negative if it has none. */
const root = (n: bigint) => pow(mod(n, P), (P + 1n) / 4n, P);
const curve = (x: bigint) => (x ** 3n + 7n) % P;

/** IDepositAddresses.sol has the formula. */
function mapToCurve(t: bigint): Pick<DepositScript, "hints"> & { x: bigint } {
  const s = t ** 2n % P;
  const c = root(-3n);
  const inverse = invert(3n * s * (s + 8n), P);
  const first = mod((c - 1n) * invert(2n, P) - 3n * c * s * s * inverse, P);
  const second = mod(-1n - first, P);
  const third = mod(1n - (s + 8n) ** 3n * inverse, P);
  const x = [first, second].find((each) => root(curve(each)) ** 2n % P === curve(each)) ?? third;
  return { x, hints: [inverse, root(curve(first)), root(curve(second))] };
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

import { formatUnits, parseUnits } from "viem";
import { GrubrelayError } from "../error.js";

const DECIMALS = 8;
const ALL_BITCOIN = 2_100_000_000_000_000n;

/** Reads a decimal number of bitcoin as satoshis. It refuses what it would have to round or guess at, such as "1,000". */
export function parseBitcoin(text: string): bigint {
  const [, whole = "", fraction = ""] = /^(\d{0,100})(?:\.(\d{0,100}))?$/.exec(text.trim()) ?? [];
  if (whole + fraction === "") {
    throw new GrubrelayError("badInput", "Write the amount in bitcoin with a point, like 0.015.");
  }
  if (/[1-9]/.test(fraction.slice(DECIMALS))) {
    throw new GrubrelayError("badInput", `That is finer than a satoshi. Use at most ${DECIMALS} decimals.`);
  }
  const sats = parseUnits(`0${whole}.${fraction}0`, DECIMALS);
  if (sats > ALL_BITCOIN) {
    throw new GrubrelayError("badInput", "That is more bitcoin than can exist. Write it in bitcoin, not satoshis.");
  }
  return sats;
}

/** Writes satoshis as bitcoin, without trailing zeros. */
export const formatBitcoin = (sats: bigint): string => formatUnits(sats, DECIMALS);

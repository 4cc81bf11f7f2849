import type { Client } from "viem";
import { readContract } from "viem/actions";
import { depositAddressTokenAbi as abi } from "../abi.js";
import { explained } from "../explain.js";
import type { Controls } from "./controls.js";
import type { Terms } from "./terms.js";

/** What the token would let be minted now, by its own account. */
export interface Minting extends Partial<Controls> {
  /** What is left of the daily limit that all depositors share. It is absent if there is no limit. */
  allowance?: bigint;
  /** If nothing is left, the seconds until something is. */
  waitSeconds: number;
}

export async function readMinting(client: Client, { token: address, mintLimit }: Terms): Promise<Minting> {
  if (mintLimit === 0n) return { waitSeconds: 0 };
  const [allowance, wait] = await explained(readContract(client, { address, abi, functionName: "mintAllowance" }));
  return { allowance, waitSeconds: Number(wait) };
}

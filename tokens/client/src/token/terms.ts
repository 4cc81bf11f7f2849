import { type Address, type Client, type Hex, hexToBytes, toHex } from "viem";
import { getChainId, readContract } from "viem/actions";
import { depositAddressTokenAbi as abi, walletTokenAbi } from "../abi.js";
import { GrubrelayError } from "../error.js";
import { explained, ifSupported } from "../explain.js";
import { unlessZero } from "./controls.js";

const KEY_SIZE = 33;

/** What a token fixed at its deployment. Amounts are satoshis. */
export interface Terms {
  chainId: number;
  token: Address;
  name: string;
  symbol: string;
  relay: Address;
  custodyScript: Hex;
  confirmations: number;
  /** How many Bitcoin blocks the custodian has to pay a redemption. */
  payoutBlocks: number;
  /** The seconds between the two steps of a refund. */
  refundDelay: number;
  /** How many of `keys` must sign. Both are empty if custody is a plain address, which has no deposit addresses. */
  threshold: number;
  keys: Hex[];
  /** What each deposit leaves in custody. */
  depositFee: bigint;
  /** The most that is minted in a day, or 0 for no limit. */
  mintLimit: bigint;
  /** What goes from a deposit to whoever mints it, unless that is its recipient. */
  keeperFee: bigint;
  /** Present if deposit addresses are those of custody's own wallet. `keys` is then empty. */
  wallet?: { keysContract: Address; guardian?: Address };
  /** What a mint demands of the relay beside confirmations, in seconds and Ethereum blocks. 0 demands nothing. */
  maxTipAge: number;
  minStanding: number;
}

/** Reads the terms from the chain. A `PeggedToken` has no keys, no fee and no limit. */
export async function readTerms(client: Client, address: Address): Promise<Terms> {
  const chainId = await explained(getChainId(client));
  const fixed = await ifSupported(readContract(client, { address, abi, functionName: "terms" }));
  if (!fixed) throw new GrubrelayError("badInput", `Chain ${chainId} has no pegged token at ${address}.`);
  const [name, symbol, deposits, wallet] = await Promise.all([
    explained(readContract(client, { address, abi, functionName: "name" })),
    explained(readContract(client, { address, abi, functionName: "symbol" })),
    ifSupported(readContract(client, { address, abi, functionName: "depositTerms" })),
    ifSupported(readContract(client, { address, abi: walletTokenAbi, functionName: "walletTerms" })),
  ]);
  const { threshold = 0, keys = "0x" } = deposits?.[0] ?? {};
  const { depositFee = 0n, mintLimit = 0n } = deposits?.[0] ?? wallet?.[0] ?? {};
  return {
    chainId,
    token: address,
    name,
    symbol,
    ...fixed[0],
    threshold,
    keys: splitKeys(keys),
    depositFee,
    mintLimit,
    keeperFee: wallet?.[0].keeperFee ?? 0n,
    maxTipAge: wallet?.[0].maxTipAge ?? 0,
    minStanding: wallet?.[0].minStanding ?? 0,
    wallet: wallet && { keysContract: wallet[1], guardian: unlessZero(wallet[0].guardian) },
  };
}

function splitKeys(packed: Hex): Hex[] {
  const bytes = hexToBytes(packed);
  return Array.from({ length: bytes.length / KEY_SIZE }, (_, i) =>
    toHex(bytes.slice(i * KEY_SIZE, (i + 1) * KEY_SIZE)),
  );
}

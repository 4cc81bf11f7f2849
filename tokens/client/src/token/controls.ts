// What can change in a token whose deposit addresses are those of custody's own wallet.
import { type Address, type Client, type Hex, zeroAddress, zeroHash } from "viem";
import { getBlock, readContract } from "viem/actions";
import { walletKeysAbi, walletTokenAbi } from "../abi.js";
import { explained } from "../explain.js";

const NO_END = 2 ** 32 - 1;

export interface Controls {
  /** Who signs which address is whose. */
  assigner: Address;
  /** When an assigner that the guardian has named can take over, which voids the present one's signatures. */
  nextAssignerAt?: Date;
  pausedUntil?: Date;
  /** Deposits that the mint limit held back go first: until then, none above this Bitcoin block mints. */
  line?: { height: number; until: Date };
  /** A change of custody's keys that the guardian has proposed. It has a time once custody has consented. */
  rotation?: { activeAt?: Date; graceBlocks: number };
  /** The last Bitcoin block in which a payment to an address of earlier keys mints. */
  oldAddressesUntilHeight?: number;
  /** When those addresses close. What is not minted by then can only be returned. */
  oldAddressesCloseAt?: Date;
  /** The ranges of addresses, by number. One that is `retired` is of earlier keys. */
  ranges: { root: Hex; custodyScript: Hex; startHeight: number; retired?: Retirement }[];
}

interface Retirement {
  endHeight: number;
  closesAt: Date;
  /** By the chain's clock. */
  closed: boolean;
}

const dateOf = (seconds: number) => new Date(seconds * 1000);

export async function readControls(client: Client, token: Address, keys: Address): Promise<Controls> {
  const [[assigner, pausedUntil, lineHeight, lineUntil], [ranges, proposal, next], { timestamp }] = await explained(
    Promise.all([
      readContract(client, { address: token, abi: walletTokenAbi, functionName: "controls" }),
      readContract(client, { address: keys, abi: walletKeysAbi, functionName: "state" }),
      getBlock(client),
    ]),
  );
  const newKeys = proposal.id !== zeroHash && proposal.range.custodyScript !== ranges.at(-1)?.range.custodyScript;
  const activeAt = proposal.activeAt > 0 ? dateOf(proposal.activeAt) : undefined;
  const retired = ranges.findLast(({ endHeight }) => endHeight !== NO_END);
  return {
    assigner,
    nextAssignerAt: next.activeAt > 0 ? dateOf(next.activeAt) : undefined,
    pausedUntil: pausedUntil > timestamp ? dateOf(pausedUntil) : undefined,
    line: lineUntil > timestamp ? { height: lineHeight, until: dateOf(lineUntil) } : undefined,
    rotation: newKeys ? { activeAt, graceBlocks: proposal.graceBlocks } : undefined,
    oldAddressesUntilHeight: retired?.endHeight,
    oldAddressesCloseAt: retired && dateOf(retired.closesAt),
    ranges: ranges.map(({ range: { root, custodyScript, startHeight }, endHeight, closesAt }) => ({
      root,
      custodyScript,
      startHeight,
      retired:
        endHeight === NO_END ? undefined : { endHeight, closesAt: dateOf(closesAt), closed: closesAt <= timestamp },
    })),
  };
}

/** Why a payment to a range, in the block at a height, can never mint. */
export function refusalOf({ startHeight, retired }: Controls["ranges"][number], height: number): string | undefined {
  if (height <= startHeight) return `its address mints only payments after block ${startHeight}`;
  if (!retired) return undefined;
  const earlier = "its address is of earlier keys";
  if (height > retired.endHeight) return `${earlier}, and minted only payments up to block ${retired.endHeight}`;
  return retired.closed ? `${earlier}, and has closed` : undefined;
}

export const unlessZero = (address: Address): Address | undefined => (address === zeroAddress ? undefined : address);

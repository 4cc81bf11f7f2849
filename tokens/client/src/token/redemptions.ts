import { type Address, type Client, isAddressEqual } from "viem";
import { getBlock, readContract } from "viem/actions";
import { peggedTokenAbi as abi } from "../abi.js";
import { addressOf } from "../bitcoin/address.js";
import type { BitcoinHash } from "../bitcoin/hash.js";
import { GrubrelayError } from "../error.js";
import { explained } from "../explain.js";
import type { Relay } from "../relay.js";
import type { Terms } from "./terms.js";

const PAGE = 100;
/** IPeggedToken.Status. */
const BURNED = 2;
const REFUNDED = 3;

/** A holder's claim to bitcoin, as the token has it. */
export interface Claim {
  id: number;
  holder: Address;
  /** The Bitcoin address that is to be paid. */
  address: string;
  sats: bigint;
  /** `sats` less the holder's maximum fee. */
  minimumSats: bigint;
  payByHeight: number;
  /**
   * `overdue` and `refundable` each take one call of `refund`. Between them it is `expired`, while the custodian
   * may still prove a payout. `burned` means that the payout is proven.
   */
  state: "open" | "overdue" | "expired" | "refundable" | "burned" | "refunded";
  refundAt?: Date;
}

/** A claim, with the provider's word on its payout. */
export interface Redemption extends Claim {
  /**
   * Only `none` means that nobody has paid. A payout is `pending` in the mempool, and a redemption is `held`
   * if a transaction that the token does not accept may have paid it.
   */
  payment: "none" | "pending" | "mined" | "held" | "unknown";
  /** `confirmations` are the relay's. */
  payout?: { txid: BitcoinHash; height?: number; confirmations: number; bitcoinConfirmations?: number };
  /** A sentence on why the token would not take the payout's proof for now, though it has its confirmations. */
  obstacle?: string;
  /** Why the provider holds the payout back, or cannot tell. */
  reason?: string;
}

/** Reads redemptions from the token. It has no index by holder, so this keeps one of the pages that are full. */
export class RedemptionReader {
  private readonly holdersByPage = new Map<number, Set<Address>>();

  constructor(
    private readonly client: Client,
    private readonly terms: Terms,
    private readonly relay: Relay,
  ) {}

  /** A holder's redemptions, the newest first. */
  async ofHolder(holder: Address): Promise<Claim[]> {
    const { token: address } = this.terms;
    const count = await explained(readContract(this.client, { address, abi, functionName: "redemptionCount" }));
    const found: Stored[] = [];
    for (let first = 1; first <= count; first += PAGE) {
      if (this.holdersByPage.get(first)?.has(holder) === false) continue;
      const page = await readPage(this.client, address, first, PAGE);
      // A reorg could still change the newest ones.
      if (first + 2 * PAGE <= count) this.holdersByPage.set(first, new Set(page.map((stored) => stored.holder)));
      found.push(...page.filter((stored) => isAddressEqual(stored.holder, holder)));
    }
    return this.describe(found.reverse());
  }

  async withId(id: number): Promise<Claim> {
    const [redemption] = await this.describe(await readPage(this.client, this.terms.token, id, 1));
    if (!redemption) throw new GrubrelayError("UnknownRedemption", `The token has no redemption ${id}.`);
    return redemption;
  }

  private async describe(list: Stored[]): Promise<Claim[]> {
    const open = list.filter(({ status }) => status < BURNED);
    const tip = open.length > 0 ? await this.relay.tipHeight() : 0;
    const now = open.some(({ refundAt }) => refundAt > 0) ? (await explained(getBlock(this.client))).timestamp : 0n;
    const stateOf = ({ status, refundAt, payByHeight }: Stored): Claim["state"] => {
      if (status === BURNED) return "burned";
      if (status === REFUNDED) return "refunded";
      if (refundAt > 0) return now >= refundAt ? "refundable" : "expired";
      return tip >= payByHeight + this.terms.confirmations - 1 ? "overdue" : "open";
    };
    return list.map((stored) => ({
      id: stored.id,
      holder: stored.holder,
      address: addressOf(stored.script, this.relay.network) ?? stored.script,
      sats: stored.amount,
      minimumSats: stored.minimum,
      payByHeight: stored.payByHeight,
      state: stateOf(stored),
      refundAt: stored.refundAt > 0 ? new Date(stored.refundAt * 1000) : undefined,
    }));
  }
}

type Stored = Awaited<ReturnType<typeof readPage>>[number];

async function readPage(client: Client, address: Address, first: number, count: number) {
  const page = await explained(
    readContract(client, { address, abi, functionName: "redemptions", args: [first, count] }),
  );
  return page.map((stored, i) => ({ ...stored, id: first + i }));
}

// What a provider says of a redemption's payout.
import type { Hex } from "viem";
import { outputsOf } from "../bitcoin/transaction.js";
import { bitcoinConfirmations, type Listing } from "../replies.js";
import type { Claim, Redemption } from "./redemptions.js";

/** The states in which a provider has looked for a late redemption's payout in every block. */
const SEARCHED = ["overdue", "expired", "paid", "paying", "held"];
const MEMPOOL_UNSEEN = "the provider's Bitcoin node does not show its mempool, where a payout may wait";

/** Adds a redemption's payout, or says that it is unknown. The listing is absent if the provider failed. */
export function withPayout(claim: Claim, listing: Listing | undefined): Redemption {
  const listed = listing?.redemptions.find(({ id }) => id === claim.id);
  if (!listing || !listed) return { ...claim, payment: claim.state === "burned" ? "mined" : "unknown" };
  const { payoutTxid: txid, reason, state } = listed;
  const mined = listing.payouts.find((payout) => payout.txid === txid);
  const payout = txid
    ? {
        txid,
        height: mined?.height,
        confirmations: mined?.confirmations ?? 0,
        bitcoinConfirmations: mined && bitcoinConfirmations(listing, mined.height),
      }
    : undefined;
  const payment = paymentOf(claim, state, txid !== undefined, mined !== undefined);
  const isLate = claim.state !== "open" && claim.state !== "refunded";
  if (payment === "none" && isLate && !listing.mempoolSeen) {
    return { ...claim, reason: MEMPOOL_UNSEEN, payment: "unknown" };
  }
  return { ...claim, reason, payout, payment };
}

function paymentOf(claim: Claim, listed: string, hasPayout: boolean, mined: boolean): Redemption["payment"] {
  if (mined || claim.state === "burned" || listed === "paid") return "mined";
  if (claim.state === "refunded") return hasPayout ? "mined" : "none";
  if (listed === "held") return "held";
  // The provider may have read the chain a block earlier than we did.
  if (listed === "unknown" || (claim.state !== "open" && !SEARCHED.includes(listed))) return "unknown";
  return hasPayout ? "pending" : "none";
}

/** What a payout gives a redemption: as the token counts it, the smallest output that is enough. */
export function paidBy(rawTx: Hex, script: Hex, minimumSats: bigint): bigint | undefined {
  const enough = outputsOf(rawTx).filter((output) => output.script === script && output.sats >= minimumSats);
  return enough.map(({ sats }) => sats).sort((a, b) => Number(a - b))[0];
}

/** Whether a payout could still be mined by its deadline. A keeper leaves it a quarter of the window for that. */
export function isInTime(payByHeight: number, payoutBlocks: number, bitcoinHeight: number): boolean {
  return bitcoinHeight + Math.max(Math.floor(payoutBlocks / 4), 1) <= payByHeight;
}

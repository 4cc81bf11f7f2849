import { bitcoinHeight, type Listing } from "../replies.js";

/** An account's deposits or redemptions, with the limits of what the provider knows. */
export interface List<T> {
  items: T[];
  /** Bitcoin's tip. It is absent if the provider cannot tell. */
  bitcoinHeight?: number;
  /** Why payments may be missing. */
  gaps: string[];
  /** The provider has more than it listed. */
  truncated: boolean;
}

export function listOf<T>(items: T[], listing: Listing | undefined): List<T> {
  if (!listing) return { items, gaps: ["the provider does not answer"], truncated: false };
  const pruned = listing.pruned.map(({ from, to }) => `the Bitcoin node no longer had blocks ${from} to ${to}`);
  const gaps = [...(listing.unknown ?? []), ...pruned];
  return { items, bitcoinHeight: bitcoinHeight(listing), gaps, truncated: listing.truncated };
}

import { type Address, type Client, type Hash, type Hex, isAddressEqual, type TransactionReceipt } from "viem";
import {
  getBlock,
  getBlockNumber,
  getChainId,
  getTransaction,
  getTransactionCount,
  getTransactionReceipt,
  waitForTransactionReceipt,
} from "viem/actions";
import { pause } from "./pause.js";

/** viem misses a replacement that is mined while its endpoint fails, so the nonce is looked at this often. */
const WAIT_MS = 20_000;

/** A call that a wallet has been asked to send. It is plain JSON, so that it can be stored and followed later. */
export interface Pending {
  chainId: number;
  from: Address;
  to: Address;
  data: Hex;
  /** The account's next nonce when the wallet was asked, until `nonceSeen`. A wallet may choose another. */
  nonce: number;
  nonceSeen?: boolean;
  /** The chain's head when the wallet was asked. */
  after: number;
  /** Absent until the wallet has signed. */
  hash?: Hash;
}

/** How a call ended. One that was sped up counts as itself. */
export type Fate =
  | { end: "mined" | "failed"; receipt: TransactionReceipt }
  /** Another transaction took its nonce. */
  | { end: "cancelled" }
  /** The nonce is used, and the endpoint cannot show whether by this call. */
  | { end: "unknown" };

export interface TrackOptions {
  signal?: AbortSignal;
  /** Hears what should be stored in place of the call, once more is known of it. */
  onPending?: (pending: Pending) => void;
}

/** Follows a call to its end, through speed-ups and outages. It fails only if `signal` aborts. */
export async function track(client: Client, call: Pending, { signal, onPending }: TrackOptions = {}): Promise<Fate> {
  let pending = call;
  for (;;) {
    const nonce = await trueNonce(client, pending);
    signal?.throwIfAborted();
    if (nonce !== undefined) {
      pending = { ...pending, nonce, nonceSeen: true };
      onPending?.(pending);
    }
    const fate = await look(client, pending, signal).catch(() => undefined);
    signal?.throwIfAborted();
    if (fate) return fate;
    await pause(client.pollingInterval, signal);
  }
}

async function trueNonce(client: Client, { hash, nonceSeen }: Pending): Promise<number | undefined> {
  if (!hash || nonceSeen) return undefined;
  return (await getTransaction(client, { hash }).catch(() => undefined))?.nonce;
}

async function look(client: Client, pending: Pending, signal: AbortSignal | undefined): Promise<Fate | undefined> {
  const { chainId, from, to, data, nonce, nonceSeen, hash } = pending;
  const next = await getTransactionCount(client, { address: from });
  // A wallet's endpoint follows the wallet to other chains.
  if ((await getChainId(client)) !== chainId) return undefined;
  if (next > nonce) return fateOfNonce(client, pending);
  if (!hash || !nonceSeen) return undefined;
  let cancelled = false;
  const receipt = await waitForTransactionReceipt(client, {
    hash,
    signal,
    timeout: WAIT_MS,
    replacement: { from, nonce, to, input: data, value: 0n },
    onReplaced: ({ reason }) => {
      cancelled = reason !== "repriced";
    },
  });
  return cancelled ? { end: "cancelled" } : fateOf(receipt);
}

const fateOf = (receipt: TransactionReceipt): Fate => ({
  end: receipt.status === "success" ? "mined" : "failed",
  receipt,
});

/** Finds what used the nonce while nobody was watching. */
async function fateOfNonce(client: Client, pending: Pending): Promise<Fate> {
  const { from, to, data, nonce, nonceSeen, hash } = pending;
  const receipt = hash && (await getTransactionReceipt(client, { hash }).catch(() => undefined));
  if (receipt) return fateOf(receipt);
  const head = Number(await getBlockNumber(client, { cacheTime: 0 }));
  const blockNumber = await blockThatUsed(client, pending, head);
  const { transactions } = await getBlock(client, { blockNumber, includeTransactions: true });
  const mined = transactions.find((each) => each.nonce === nonce && isAddressEqual(each.from, from));
  if (mined?.to && isAddressEqual(mined.to, to) && mined.input === data) {
    return fateOf(await getTransactionReceipt(client, { hash: mined.hash }));
  }
  return { end: mined && nonceSeen ? "cancelled" : "unknown" };
}

/** Most endpoints keep 128 states, which is four minutes on a rollup. If the nonce was used before those, this is another block. */
async function blockThatUsed(client: Client, { from, nonce, after }: Pending, head: number): Promise<bigint> {
  let [unused, used] = [BigInt(after), BigInt(head)];
  while (used - unused > 1n) {
    const blockNumber = (unused + used) / 2n;
    const next = await getTransactionCount(client, { address: from, blockNumber }).catch(() => 0);
    if (next > nonce) used = blockNumber;
    else unused = blockNumber;
  }
  return used;
}

import type { Account, Address, Chain, Client, Hash, Hex, TransactionReceipt, Transport } from "viem";
import { call, getBlockNumber, getChainId, getTransactionCount, sendTransaction } from "viem/actions";
import { GrubrelayError } from "./error.js";
import { explain, explained } from "./explain.js";
import { type Pending, type TrackOptions, track } from "./tracker.js";

/** A viem wallet client that has an account. */
export type Wallet = Client<Transport, Chain | undefined, Account>;

export interface SendOptions extends TrackOptions {
  /** Hears the transaction's hash before it is mined, so that a page can remember it. */
  onSent?: (hash: Hash) => void;
}

export interface Call {
  chainId: number;
  to: Address;
  data: Hex;
}

/** An endpoint may take a transaction and then fail to say so. */
function failToSend(cause: unknown): never {
  const failure = explain(cause);
  if (failure.code !== "unavailable") throw failure;
  const doubt = "The Ethereum endpoint failed, so it is unknown whether the transaction was sent.";
  throw new GrubrelayError("fateUnknown", `${doubt} Look in the wallet before you send it again.`, { cause });
}

/**
 * Sends a call and follows it to its end. It is simulated first, so a refusal costs no gas and has a reason.
 * `onPending` first hears of it before the wallet does, and can stop it by throwing.
 */
export async function send(
  client: Client,
  wallet: Wallet,
  { chainId, to, data }: Call,
  { onSent, onPending, signal }: SendOptions = {},
): Promise<TransactionReceipt> {
  const walletChain = await explained(getChainId(wallet));
  if (walletChain !== chainId) {
    throw new GrubrelayError(
      "wrongChain",
      `The wallet is on chain ${walletChain}, and the token is on chain ${chainId}. Switch the wallet's network.`,
    );
  }
  const simulate = () => explained(call(client, { account: wallet.account.address, to, data }));
  await simulate();
  const from = wallet.account.address;
  const [nonce, head] = await explained(
    Promise.all([getTransactionCount(client, { address: from, blockTag: "pending" }), getBlockNumber(client)]),
  );
  const asked: Pending = { chainId, from, to, data, nonce, after: Number(head) };
  onPending?.(asked);
  const hash = await sendTransaction(wallet, { chain: wallet.chain ?? null, to, data }).catch(failToSend);
  onPending?.({ ...asked, hash });
  onSent?.(hash);

  const fate = await track(client, { ...asked, hash }, { onPending, signal });
  if (fate.end === "mined") return fate.receipt;
  if (fate.end === "cancelled")
    throw new GrubrelayError("refused", "The wallet replaced the transaction with another.");
  if (fate.end === "unknown") {
    throw new GrubrelayError(
      "fateUnknown",
      `It is unknown what became of transaction ${hash}. Look in the wallet before you send it again.`,
    );
  }
  // A receipt has no reason, but what changed since the first simulation most likely still holds.
  await simulate();
  throw new GrubrelayError("reverted", `Transaction ${fate.receipt.transactionHash} failed, and changed nothing.`);
}

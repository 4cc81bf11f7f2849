import type { Account, Address, Chain, Client, Hash, Hex, TransactionReceipt, Transport } from "viem";
import { call, getChainId, sendTransaction, waitForTransactionReceipt } from "viem/actions";
import { GrubrelayError } from "./error.js";
import { explained } from "./explain.js";

/** A viem wallet client that has an account. */
export type Wallet = Client<Transport, Chain | undefined, Account>;

export interface SendOptions {
  /** Hears the transaction's hash before it is mined, so that a page can remember it. */
  onSent?: (hash: Hash) => void;
}

export interface Call {
  chainId: number;
  to: Address;
  data: Hex;
}

/** Sends a call and waits for it. It is simulated first, so a refusal costs no gas and has a reason. */
export async function send(
  client: Client,
  wallet: Wallet,
  { chainId, to, data }: Call,
  { onSent }: SendOptions = {},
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
  const hash = await explained(sendTransaction(wallet, { chain: wallet.chain ?? null, to, data }));
  onSent?.(hash);

  let cancelled = false;
  const receipt = await explained(
    waitForTransactionReceipt(client, {
      hash,
      timeout: 0,
      onReplaced: ({ reason }) => {
        cancelled = reason !== "repriced";
      },
    }),
  );
  if (cancelled) throw new GrubrelayError("refused", "The wallet replaced the transaction with another.");
  if (receipt.status === "success") return receipt;
  // A receipt has no reason, but what changed since the first simulation most likely still holds.
  await simulate();
  throw new GrubrelayError("reverted", `Transaction ${receipt.transactionHash} failed. Try again.`);
}

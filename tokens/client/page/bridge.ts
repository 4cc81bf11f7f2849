import { useCallback, useMemo, useState } from "preact/hooks";
import { type Address, type Client, createClient, custom, http, isHash } from "viem";
import { getTransactionReceipt } from "viem/actions";
import { GrubrelayError, Provider, type SendOptions, Token, type Wallet } from "../src/index.js";
import { type Config, route } from "./config.js";
import { type Reading, type Rhythm, usePoll, useStored, type Work } from "./hooks.js";
import type { Connected } from "./wallets.js";

/** What every part of the page works with. */
export interface Bridge {
  config: Config;
  provider: Provider;
  token: Token;
  rhythm: Rhythm;
  /** The wallet's account, on whatever chain it is. */
  account?: Address;
  /** Names what is stored for this token. */
  key(name: string): string;
  /** Makes work of a transaction that the wallet signs. */
  transact(send: (wallet: Wallet, options: SendOptions) => Promise<string>): Work;
}

/** A transaction that was sent before the last reload, and that has no receipt yet. */
export interface Earlier {
  hash: string;
  failed: boolean;
  forget(): void;
}

/** The page may fetch only from its own origin, so a contract may not send it elsewhere. */
const CLIENT_OPTIONS = { ccipRead: false, cacheTime: 0, pollingInterval: 1_000 } as const;

const chainNames: Record<number, string> = { 1: "Ethereum", 11155111: "Sepolia", 560048: "Hoodi" };
export const chainName = (id: number): string => chainNames[id] ?? `chain ${id}`;

/** Attaches to a token through the wallet's endpoint if that is on the right chain, and else through the daemon's. */
export function useBridge(
  config: Config,
  address: Address,
  connected?: Connected,
): Reading<Bridge> & { earlier?: Earlier } {
  const [epoch, setEpoch] = useState(0);
  const rhythm = { pollMs: config.pollMs, epoch };
  const key = (name: string) => `${config.chainId} ${address} ${name}`;
  const provider = useMemo(() => new Provider(route("..")), []);
  const signer = connected?.chainId === config.chainId ? connected.provider : undefined;
  const client = useMemo(
    () => createClient({ ...CLIENT_OPTIONS, transport: signer ? custom(signer) : http(route("rpc")) }),
    [signer],
  );
  const attach = useCallback(() => Token.attach({ client, address, provider }), [client, address, provider]);
  const { value: token, problem } = usePoll(attach, rhythm, true);

  const [sent, remember] = useStored(key("sent"));
  const [sending, setSending] = useState(false);
  const outcome = useOutcome(signer && client, sending ? "" : sent, rhythm);
  const earlier =
    sent && !sending && signer && outcome !== "success"
      ? { hash: sent, failed: outcome === "reverted", forget: () => remember("") }
      : undefined;

  const transact: Bridge["transact"] = (send) => async (report) => {
    if (!connected) throw new GrubrelayError("badInput", "Connect a wallet first.");
    if (!signer) throw new GrubrelayError("wrongChain", `Switch the wallet to ${chainName(config.chainId)} first.`);
    if (sending || (earlier && !earlier.failed)) {
      throw new GrubrelayError("badInput", "Your last transaction is still under way. Wait for it first.");
    }
    setSending(true);
    report("Confirm the transaction in your wallet.");
    try {
      const wallet = createClient({ account: connected.account, transport: custom(signer) });
      const result = await send(wallet, {
        onSent(hash) {
          remember(hash);
          report("Waiting for the transaction to be mined.");
        },
      });
      remember("");
      return result;
    } finally {
      setSending(false);
      setEpoch((last) => last + 1);
    }
  };
  return {
    value: token && { config, provider, token, rhythm, account: connected?.account, key, transact },
    problem,
    earlier,
  };
}

function useOutcome(client: Client | undefined, hash: string, rhythm: Rhythm) {
  const read = useMemo(
    () => (client && isHash(hash) ? async () => (await getTransactionReceipt(client, { hash })).status : undefined),
    [client, hash],
  );
  return usePoll(read, rhythm, true).value;
}

// An account sends one transaction at a time. It is stored, so that any tab can follow it, also after a reload.
import { useEffect, useState } from "preact/hooks";
import { type Client, createClient, custom } from "viem";
import {
  explain,
  type Fate,
  GrubrelayError,
  type Pending,
  type SendOptions,
  track,
  type Wallet,
} from "../src/index.js";
import { chainName } from "./config.js";
import type { Work } from "./hooks.js";
import { load, save, useStored } from "./storage.js";
import type { Connected } from "./wallets.js";

/** `what` names it in a sentence, as in "redemption of 0.02 BTC". */
export interface Tracked extends Pending {
  what: string;
}

/** What is told of a transaction. It has no end while it is under way. */
interface Report extends Pick<Tracked, "what" | "hash"> {
  end?: Fate["end"];
}

export interface Transactions {
  busy: boolean;
  /** One that no button of this tab is reporting on. */
  earlier?: Report & { forget(): void };
  /** Makes work of a transaction that the wallet signs. */
  transact(what: string, send: (wallet: Wallet, options: SendOptions) => Promise<string>): Work;
}

function parse<T = Tracked>(text: string): T | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function isStored(key: string, tracked: Tracked): boolean {
  const stored = parse(load(key));
  return stored?.after === tracked.after && stored.data === tracked.data;
}

/** Stores more about a transaction, or removes it, unless another has taken its place. */
function update(key: string, tracked: Tracked, next: Tracked | undefined): void {
  if (isStored(key, tracked)) save(key, next ? JSON.stringify(next) : "");
}

/** Failures of a wallet's that do not show that it has sent nothing. */
const DOUBTFUL = ["fateUnknown", "unknown"];

const underWay = () => new GrubrelayError("walletBusy", "Your last transaction is still under way. Wait for it first.");

export function useTransactions(
  client: Client,
  chainId: number,
  connected: Connected | undefined,
  onEnd: () => void,
): Transactions {
  const key = `transaction ${chainId} ${connected?.account}`;
  const onChain = connected?.chainId === chainId;
  const tracked = parse(useStored(key)[0]);
  const [sending, setSending] = useState<{ key: string; stop: AbortController }>();
  // The first tab that sees the end stops the others, so it tells them.
  const [ending, setEnding] = useStored(`end of ${key}`);
  const own = sending?.key === key;

  // A button's report goes with its account, so from then on the stored transaction is followed here.
  useEffect(() => () => sending?.stop.abort(), [key, sending]);
  useEffect(() => {
    if (!tracked || own || !onChain) return;
    const stop = new AbortController();
    const onPending = (pending: Pending) => update(key, tracked, { ...tracked, ...pending });
    const finish = (fate: Fate) => {
      if (!isStored(key, tracked)) return;
      const hash = "receipt" in fate ? fate.receipt.transactionHash : tracked.hash;
      setEnding(JSON.stringify({ what: tracked.what, hash, end: fate.end } satisfies Report));
      save(key, "");
    };
    track(client, tracked, { signal: stop.signal, onPending }).then(finish, () => {});
    return () => {
      stop.abort();
      onEnd();
    };
  }, [key, own, onChain, tracked?.after, tracked?.hash]);

  const transact: Transactions["transact"] = (what, send) => async (report) => {
    if (!connected) throw new GrubrelayError("badInput", "Connect a wallet first.");
    if (!onChain) throw new GrubrelayError("wrongChain", `Switch the wallet to ${chainName(chainId)} first.`);
    if (own || load(key)) throw underWay();
    const stop = new AbortController();
    let mine: Tracked | undefined;
    let mayBeSent = false;
    const onPending = (pending: Pending) => {
      if (!mine && load(key)) throw underWay();
      mine = { ...pending, what };
      save(key, JSON.stringify(mine));
      report(pending.hash ? "Waiting for the transaction to be mined." : "Confirm the transaction in your wallet.");
    };
    setSending({ key, stop });
    setEnding("");
    report("Preparing the transaction.");
    try {
      const wallet = createClient({ account: connected.account, transport: custom(connected.provider) });
      return await send(wallet, { onPending, signal: stop.signal });
    } catch (error) {
      mayBeSent = mine?.hash ? stop.signal.aborted : DOUBTFUL.includes(explain(error).code);
      throw error;
    } finally {
      if (mine && !mayBeSent) update(key, mine, undefined);
      setSending((last) => (last?.stop === stop ? undefined : last));
      onEnd();
    }
  };

  const busy = own || tracked !== undefined;
  if (tracked && !own) return { busy, transact, earlier: { ...tracked, forget: () => save(key, "") } };
  const ended = parse<Report>(ending);
  return { busy, transact, earlier: ended && { ...ended, forget: () => setEnding("") } };
}

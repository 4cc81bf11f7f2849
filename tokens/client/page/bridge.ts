import { useCallback, useMemo, useRef, useState } from "preact/hooks";
import type { Address } from "viem";
import { latest, type Minting, Provider, type Reading, type Reserves, Token, type Trust } from "../src/index.js";
import { type Config, loadStall, route } from "./config.js";
import { createReader } from "./endpoint.js";
import { type Rhythm, usePoll } from "./hooks.js";
import { type Transactions, useTransactions } from "./transactions.js";
import type { Connected } from "./wallets.js";

/** What every part of the page works with. */
export interface Bridge extends Transactions {
  config: Config;
  provider: Provider;
  token: Token;
  rhythm: Rhythm;
  /** The wallet, on whatever chain it is. */
  connected?: Connected;
  /** Why the relay is not keeping up, or "" if it is. */
  stall: Reading<string>;
  trust: Reading<Trust>;
  relayHeight: Reading<number>;
  minting: Reading<Minting>;
  reserves: Reading<Reserves>;
}

/** The bridge is absent until the token's terms have been read, and `attached` says why. */
export function useBridge(config: Config, address: Address, connected?: Connected) {
  const [epoch, setEpoch] = useState(0);
  const rhythm = { pollMs: config.pollMs, epoch };
  const signer = useRef(connected?.provider);
  signer.current = connected?.chainId === config.chainId ? connected.provider : undefined;
  const provider = useMemo(() => new Provider(route("..")), []);
  const client = useMemo(() => createReader(() => signer.current), []);
  const attach = useCallback(() => Token.attach({ client, address, provider }), [client, address, provider]);
  const attached = usePoll(attach, rhythm, true);
  const token = latest(attached);
  const reads = useMemo(
    () =>
      token && {
        trust: () => token.relay.trust(),
        relayHeight: () => token.relay.tipHeight(),
        minting: () => token.minting(),
        reserves: () => provider.reserves(token.terms.token),
      },
    [token, provider],
  );
  const readings = {
    stall: usePoll(loadStall, rhythm),
    trust: usePoll(reads?.trust, rhythm, true),
    relayHeight: usePoll(reads?.relayHeight, rhythm),
    minting: usePoll(reads?.minting, rhythm),
    reserves: usePoll(reads?.reserves, rhythm),
  };
  const transactions = useTransactions(client, config.chainId, connected, () => setEpoch((last) => last + 1));
  const bridge: Bridge | undefined = token && {
    config,
    provider,
    token,
    rhythm,
    connected,
    ...readings,
    ...transactions,
  };
  return { bridge, attached };
}

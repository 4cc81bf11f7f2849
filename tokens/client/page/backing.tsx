import { useCallback } from "preact/hooks";
import { formatBitcoin } from "../src/index.js";
import type { Bridge } from "./bridge.js";
import { usePoll } from "./hooks.js";
import { btc, Card, Problem } from "./parts.js";

/** The reserves beside the supply. */
export function Backing({ bridge: { token, provider, rhythm } }: { bridge: Bridge }) {
  const readSupply = useCallback(() => token.totalSupply(), [token]);
  const readReserves = useCallback(() => provider.reserves(token.terms.token), [token, provider]);
  const { value: supply } = usePoll(readSupply, rhythm);
  const { value: reserves, problem } = usePoll(readReserves, rhythm);
  const shortfall = reserves ? reserves.shortfallSats : 0n;
  return (
    <Card id="backing" title="Backing">
      <dl class="figures">
        <div>
          <dt>Reserves</dt>
          <dd id="reserves">{reserves ? btc(reserves.reservesSats) : "unknown"}</dd>
        </div>
        <div>
          <dt>Supply</dt>
          <dd id="supply">
            {supply === undefined ? "unknown" : formatBitcoin(supply)} <bdi>{token.terms.symbol}</bdi>
          </dd>
        </div>
      </dl>
      <Problem>{shortfall > 0n && `The reserves are ${btc(shortfall)} short. Do not deposit.`}</Problem>
      <Problem>{problem}</Problem>
      <p class="quiet">
        The supply is the contract's. The reserves are this server's count of custody's coins
        {reserves && ` at block ${reserves.height}`}; <code>grubrelay token reserves</code> counts them with your own
        node.
      </p>
    </Card>
  );
}

import { useCallback } from "preact/hooks";
import { formatBitcoin, latest, type Reserves } from "../src/index.js";
import type { Bridge } from "./bridge.js";
import { shortfallOf } from "./cautions.js";
import { usePoll } from "./hooks.js";
import { Card, Doubt, Problem } from "./parts.js";
import { btc } from "./words.js";

/** The reserves beside the supply. */
export function Backing({ bridge: { token, rhythm, reserves } }: { bridge: Bridge }) {
  const readSupply = useCallback(() => token.totalSupply(), [token]);
  const supply = usePoll(readSupply, rhythm);
  const [minted, counted] = [latest(supply), latest(reserves)];
  return (
    <Card id="backing" title="Backing">
      <dl class="figures">
        <div class={reserves.status}>
          <dt>Reserves</dt>
          <dd id="reserves">{counted ? btc(counted.reservesSats) : "unknown"}</dd>
        </div>
        <div class={supply.status}>
          <dt>Supply</dt>
          <dd id="supply">
            {minted === undefined ? "unknown" : formatBitcoin(minted)} <bdi>{token.terms.symbol}</bdi>
          </dd>
        </div>
      </dl>
      <Doubt what="The count of the reserves" reading={reserves} />
      <Doubt what="The supply" reading={supply} />
      {counted && <p id="sum">{sum(counted)}</p>}
      <Problem>{counted && shortfallOf(counted)}</Problem>
      <p class="quiet">
        The supply is the contract's. The reserves are this server's count of custody's coins;{" "}
        <code>grubrelay token reserves</code> counts them with your own node.
      </p>
    </Card>
  );
}

function sum(reserves: Reserves): string {
  const terms: [sign: string, sats: bigint, what: string][] = [
    ["plus", reserves.pendingMintSats, "not yet minted"],
    ["less", reserves.pendingBurnSats, "paid out and not yet burned"],
    ["plus", reserves.returnableSats, "to be returned"],
    ["plus", reserves.surplusSats, "of surplus"],
    ["less", reserves.shortfallSats, "that is missing"],
  ];
  const parts = terms.flatMap(([sign, sats, what]) => (sats > 0n ? `, ${sign} ${formatBitcoin(sats)} ${what}` : []));
  return `At block ${reserves.height}, the reserves were the supply of ${formatBitcoin(reserves.supplySats)}${parts.join("")}.`;
}

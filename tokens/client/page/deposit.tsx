import type { Address } from "viem";
import type { Bridge } from "./bridge.js";
import { depositCautions } from "./cautions.js";
import { Deposits } from "./deposits.js";
import { DerivedAddress, IssuedAddress, Marker } from "./instructions.js";
import { Card, Problem } from "./parts.js";

export function Mint({ bridge, recipient }: { bridge: Bridge; recipient?: Address }) {
  const { token, config, minting, reserves, stall } = bridge;
  const { stops, notes } = depositCautions({ terms: token.terms, keeper: config.keeper, minting, reserves, stall });
  const loading = [minting, reserves, stall].some((reading) => reading.status === "unknown" && !reading.problem);
  const Fixed = token.terms.keys.length > 0 ? DerivedAddress : Marker;
  const Instructions = token.terms.wallet ? IssuedAddress : Fixed;
  return (
    <Card id="mint" title="Mint">
      {loading ? <p class="quiet">Checking the token and its reserves…</p> : <Problem>{stops.join(" ")}</Problem>}
      {recipient ? (
        <details
          id="instructions"
          class={stops.length > 0 ? undefined : "plain"}
          open={stops.length === 0}
          hidden={loading}
        >
          <summary>Show where to pay anyway</summary>
          <div class="stack">
            <p id="whose">
              A deposit mints to <code>{recipient}</code>.
            </p>
            <Instructions bridge={bridge} recipient={recipient} />
          </div>
        </details>
      ) : (
        <p>Connect a wallet or type an address to see where to send bitcoin.</p>
      )}
      <p class="quiet">{notes.join(" ")}</p>
      {recipient && <Deposits bridge={bridge} recipient={recipient} />}
    </Card>
  );
}

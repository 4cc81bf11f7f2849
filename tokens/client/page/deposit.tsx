import { useCallback, useMemo } from "preact/hooks";
import type { Address } from "viem";
import { depositMarker } from "../src/index.js";
import type { Bridge } from "./bridge.js";
import { depositCautions } from "./cautions.js";
import { Deposits } from "./deposits.js";
import { faucet } from "./dev.js";
import { useAction, usePoll } from "./hooks.js";
import { Button, Card, Copy, Message, Problem, QrCode } from "./parts.js";
import { sentenceFor } from "./words.js";

interface Props {
  bridge: Bridge;
  recipient: Address;
}

export function Mint({ bridge, recipient }: { bridge: Bridge; recipient?: Address }) {
  const { token, config, minting, reserves, stall } = bridge;
  const { stops, notes } = depositCautions({ terms: token.terms, keeper: config.keeper, minting, reserves, stall });
  const loading = [minting, reserves].some((reading) => reading.status === "unknown" && !reading.problem);
  const Instructions = token.terms.keys.length > 0 ? OwnAddress : Marker;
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

function OwnAddress({ bridge: { token, rhythm, config, connected }, recipient }: Props) {
  const { address, uri } = useMemo(() => token.depositAddress(recipient), [token, recipient]);
  const watch = useCallback(() => token.watch(recipient), [token, recipient]);
  const watched = usePoll(watch, rhythm, true);
  const problem = watched.status === "unknown" && watched.problem;
  const [outcome, run] = useAction();
  return (
    <>
      <div class="pay">
        <QrCode text={uri} label="QR code of the deposit address" />
        <div class="stack">
          <p>
            Send {token.relay.network.name === "mainnet" ? "" : `${token.relay.network.name} `}bitcoin from any wallet
            or exchange. The address can be reused.
          </p>
          <a id="deposit-address" href={uri}>
            <code>{address}</code>
          </a>
          <div class="row">
            <Copy text={address} what="address" />
            {config.dev && (
              <Button onClick={() => run(() => faucet(address, connected?.account ?? recipient))}>
                Pay from the faucet
              </Button>
            )}
          </div>
        </div>
      </div>
      <Message outcome={outcome} />
      <Problem>
        {problem && `${sentenceFor(problem)} A payment may not show here, but it can be minted by its transaction id.`}
      </Problem>
    </>
  );
}

/** No QR code and no link here: a wallet that followed one would pay without the marker. */
function Marker({ bridge: { token }, recipient }: Props) {
  const data = depositMarker(token.terms, recipient).slice(2);
  return (
    <>
      <p class="problem">
        This token has no deposit addresses. A plain payment, or one from an exchange, can never be minted.
      </p>
      <p>Use a wallet that can add an OP_RETURN output, and send one transaction with both of these outputs:</p>
      <dl>
        <dt>Your amount, to the custody address</dt>
        <dd>
          <code id="custody-address">{token.custodyAddress}</code>
        </dd>
        <dt>OP_RETURN data in hex, which names your account</dt>
        <dd>
          <code id="marker">{data}</code>
        </dd>
      </dl>
      <div class="row">
        <Copy text={data} what="the data" />
      </div>
    </>
  );
}

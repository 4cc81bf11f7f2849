import { useCallback, useMemo } from "preact/hooks";
import type { Address } from "viem";
import { depositMarker } from "../src/index.js";
import type { Bridge } from "./bridge.js";
import { Deposits } from "./deposits.js";
import { faucet } from "./dev.js";
import { useAction, usePoll } from "./hooks.js";
import { Button, btc, Card, Copy, count, Message, Problem, QrCode } from "./parts.js";

interface Props {
  bridge: Bridge;
  recipient: Address;
}

export function Mint({ bridge, recipient }: { bridge: Bridge; recipient?: Address }) {
  const { keys, confirmations, depositFee, mintLimit } = bridge.token.terms;
  const Instructions = keys.length > 0 ? OwnAddress : Marker;
  return (
    <Card id="mint" title="Mint">
      {recipient ? (
        <Instructions key={recipient} bridge={bridge} recipient={recipient} />
      ) : (
        <p>Connect a wallet or type an address to see where to send bitcoin.</p>
      )}
      <p class="quiet">
        A deposit mints after {count(confirmations, "confirmation")}.
        {depositFee > 0n && ` The fee is ${btc(depositFee)}, and a payment of that or less is lost.`}
        {mintLimit > 0n && ` Past ${btc(mintLimit)} a day, mints are delayed.`}
      </p>
      {recipient && <Deposits key={`list ${recipient}`} bridge={bridge} recipient={recipient} />}
    </Card>
  );
}

function OwnAddress({ bridge: { token, rhythm, config, account }, recipient }: Props) {
  const { address, uri } = useMemo(() => token.depositAddress(recipient), [token, recipient]);
  const watch = useCallback(() => token.watch(recipient).then(() => true), [token, recipient]);
  const { problem } = usePoll(watch, rhythm, true);
  const [outcome, run] = useAction();
  return (
    <>
      <div class="pay">
        <QrCode text={uri} label="QR code of the deposit address" />
        <div class="stack">
          <p>
            Send {token.relay.network.name === "mainnet" ? "" : `${token.relay.network.name} `}bitcoin from any wallet
            or exchange. The address is yours to reuse.
          </p>
          <a id="deposit-address" href={uri}>
            <code>{address}</code>
          </a>
          <div class="row">
            <Copy text={address} what="address" />
            {config.dev && (
              <Button onClick={() => run(() => faucet(address, account ?? recipient))}>Pay from the faucet</Button>
            )}
          </div>
        </div>
      </div>
      <Message outcome={outcome} />
      <Problem>
        {problem && `${problem} A payment may not show here, but it can be minted by its transaction id.`}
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

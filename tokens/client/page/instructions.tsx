// Where to send bitcoin, for each kind of token.
import { useCallback, useMemo } from "preact/hooks";
import type { Address } from "viem";
import { current, type DepositAddress, depositMarker } from "../src/index.js";
import type { Bridge } from "./bridge.js";
import { assignerCaution, rotationCaution } from "./cautions.js";
import { faucet } from "./dev.js";
import { useAction, usePoll } from "./hooks.js";
import { Button, Copy, Doubt, Message, Problem, QrCode } from "./parts.js";
import { sentenceFor } from "./words.js";

interface Props {
  bridge: Bridge;
  recipient: Address;
}

export function DerivedAddress(props: Props) {
  const {
    bridge: { token, rhythm },
    recipient,
  } = props;
  const where = useMemo(() => token.depositAddress(recipient), [token, recipient]);
  const watch = useCallback(() => token.watch(recipient), [token, recipient]);
  const watched = usePoll(watch, rhythm, true);
  const problem = watched.status === "unknown" && watched.problem;
  return (
    <>
      <PayHere {...props} where={where} />
      <Problem>
        {problem && `${sentenceFor(problem)} A payment may not show here, but it can be minted by its transaction id.`}
      </Problem>
    </>
  );
}

/** An address of custody's wallet can be retired, so it is shown only while the chain vouches for it. */
export function IssuedAddress(props: Props) {
  const {
    bridge: { token, rhythm, minting, busy, transact },
    recipient,
  } = props;
  const request = useCallback(() => token.requestAddress(recipient), [token, recipient]);
  const reading = usePoll(request, rhythm);
  const [where, controls] = [current(reading), current(minting)];
  const [outcome, run] = useAction();
  const record = transact("record of the address", async (wallet, options) => {
    await token.recordAddress(wallet, recipient, options);
    return "The address is recorded.";
  });
  return (
    <>
      <Doubt what="Your deposit address" reading={reading} loading="Checking your address against the token…" />
      <Problem>{controls && rotationCaution(controls)}</Problem>
      <Problem>{controls && where?.recorded === false && assignerCaution(controls)}</Problem>
      {where && <PayHere {...props} where={where} />}
      {where?.recorded === false && (
        <div class="row">
          <p class="grow quiet">
            Until its first mint, the token's assigner could give this address to someone else. Before a large payment,
            record it and wait until that is final: a quarter of an hour on Ethereum, and twice that on a rollup.
          </p>
          <Button plain disabled={busy} onClick={() => run(record)}>
            Record the address
          </Button>
        </div>
      )}
      <Message outcome={outcome} />
    </>
  );
}

function PayHere({
  bridge: { token, config, connected },
  recipient,
  where: { address, uri },
}: Props & { where: DepositAddress }) {
  const [outcome, run] = useAction();
  const { name } = token.relay.network;
  return (
    <>
      <div class="pay">
        <QrCode text={uri} label="QR code of the deposit address" />
        <div class="stack">
          <p>
            Send {name === "mainnet" ? "" : `${name} `}bitcoin from any wallet or exchange. The address can be reused
            {token.terms.wallet?.guardian && " until custody changes its keys"}.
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
    </>
  );
}

/** No QR code and no link here: a wallet that followed one would pay without the marker. */
export function Marker({ bridge: { token }, recipient }: Props) {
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

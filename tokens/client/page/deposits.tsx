import { useMemo, useRef, useState } from "preact/hooks";
import type { Address } from "viem";
import { current, formatBitcoin, GrubrelayError, type MintOrder } from "../src/index.js";
import type { Bridge } from "./bridge.js";
import { useAction, usePoll, type Work } from "./hooks.js";
import { Block, factsOf, Item, Paged } from "./list.js";
import { Field, Form, Hash, Message, Submit } from "./parts.js";
import { depositRow } from "./rows.js";
import { btc } from "./words.js";

const LISTED_AT_ONCE = 25;

interface Props {
  bridge: Bridge;
  recipient: Address;
}

function minting({ bridge: { token, transact }, recipient }: Props, order: MintOrder): Work {
  return transact("mint", async (wallet, options) => {
    const { sats } = await token.mint(wallet, { ...order, ...options, recipient });
    return `Minted ${formatBitcoin(sats)} ${token.terms.symbol}.`;
  });
}

/** A recipient's payments, on their way to a mint. */
export function Deposits(props: Props) {
  const { bridge, recipient } = props;
  const { token, rhythm } = bridge;
  const [loads, setLoads] = useState(1);
  // A longer list is the same reading, so the shorter one stays until it comes.
  const limit = useRef(0);
  limit.current = loads * LISTED_AT_ONCE;
  const read = useMemo(() => () => token.depositList(recipient, limit.current), [token, recipient]);
  const list = usePoll(read, { ...rhythm, epoch: rhythm.epoch + loads });
  const facts = factsOf(bridge, list);
  return (
    <>
      <Paged
        id="deposits"
        title="Your deposits"
        reading={list}
        none="None found. A payment shows here once it is in a block."
        needsYou={(deposit) => depositRow(deposit, facts).offer !== undefined}
        more={() => setLoads(loads + 1)}
      >
        {(deposit) => (
          <Item
            key={`${deposit.txid} ${deposit.vout}`}
            bridge={bridge}
            row={depositRow(deposit, facts)}
            act={minting(props, deposit)}
            title={
              <>
                <b>{btc(deposit.sats)}</b> in <Block bridge={bridge} height={deposit.height} />
              </>
            }
          >
            <p class="quiet">
              Payment <Hash text={deposit.txid} />
            </p>
          </Item>
        )}
      </Paged>
      <Missing {...props} />
    </>
  );
}

function Missing(props: Props) {
  const [txid, setTxid] = useState("");
  const [height, setHeight] = useState("");
  const [outcome, run] = useAction();
  const mint: Work = async (report) => {
    if (!/^\d{0,9}$/.test(height.trim())) throw new GrubrelayError("badInput", "Write the height in digits only.");
    return minting(props, { txid, height: Number(height) })(report);
  };
  return (
    <details>
      <summary>A payment is missing, or is over a day older than your first visit</summary>
      <Form onSubmit={() => run(mint)} disabled={props.bridge.busy || !current(props.bridge.minting)}>
        <Field id="txid" label="Its transaction id" value={txid} onInput={setTxid} />
        <div class="row">
          <Field id="height" label="Its block's height, if over a day old" value={height} onInput={setHeight} decimal />
          <Submit>Mint it</Submit>
        </div>
        <Message outcome={outcome} />
      </Form>
    </details>
  );
}

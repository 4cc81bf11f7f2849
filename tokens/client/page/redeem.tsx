import { useMemo, useState } from "preact/hooks";
import type { Address } from "viem";
import {
  current,
  DEFAULT_MAX_FEE,
  explain,
  formatBitcoin,
  GrubrelayError,
  latest,
  parseAddress,
  parseBitcoin,
} from "../src/index.js";
import type { Bridge } from "./bridge.js";
import { proceeds, redeemCautions } from "./cautions.js";
import { useAction, usePoll, type Work } from "./hooks.js";
import { Button, Card, Doubt, Field, Form, Message, Problem, Submit } from "./parts.js";
import { Redemptions } from "./redemptions.js";
import { btc } from "./words.js";

const USUAL_FEE = formatBitcoin(DEFAULT_MAX_FEE);

/** Without a wallet, the holder is the address that was typed in, whose redemptions can only be looked at. */
export function Redeem({ bridge, holder }: { bridge: Bridge; holder?: Address }) {
  const { token, rhythm } = bridge;
  const reads = useMemo(
    () => holder && { balance: () => token.balanceOf(holder), list: () => token.redemptionList(holder) },
    [token, holder],
  );
  const balance = usePoll(reads?.balance, rhythm);
  const list = usePoll(reads?.list, rhythm);
  const held = latest(balance);
  const { stops, notes } = redeemCautions({
    terms: token.terms,
    trust: latest(bridge.trust),
    relayHeight: current(bridge.relayHeight),
    bitcoinHeight: current(list)?.bitcoinHeight,
    balance: current(balance),
  });
  const loading = [balance, list, bridge.relayHeight].some(
    (reading) => reading.status === "unknown" && !reading.problem,
  );
  return (
    <Card id="redeem" title="Redeem">
      {held !== undefined && (
        <p id="balance">
          You {current(balance) === undefined ? "held" : "hold"} <b>{formatBitcoin(held)}</b>{" "}
          <bdi>{token.terms.symbol}</bdi>.
        </p>
      )}
      <Doubt what="Your balance" reading={balance} />
      <Problem>{!loading && stops.join(" ")}</Problem>
      {bridge.connected ? <Order bridge={bridge} open={stops.length === 0} /> : <p>Connect a wallet to redeem.</p>}
      <p class="quiet">{notes.join(" ")}</p>
      {holder && <Redemptions bridge={bridge} list={list} />}
    </Card>
  );
}

function parseField(name: string, text: string): bigint {
  try {
    return parseBitcoin(text);
  } catch (error) {
    throw new GrubrelayError("badInput", `${name}: ${explain(error).message}`);
  }
}

/** Nothing of it is stored, so that a reload never offers the same redemption again. */
function Order({ bridge: { token, config, busy, transact }, open }: { bridge: Bridge; open: boolean }) {
  const [amount, setAmount] = useState("");
  const [to, setTo] = useState("");
  const [fee, setFee] = useState(USUAL_FEE);
  const [outcome, run] = useAction();
  const redeem: Work = async (report) => {
    const order = { sats: parseField("Amount", amount), maxFee: parseField("Fee", fee), to };
    parseAddress(to, token.relay.network);
    const onSent = () => {
      setAmount("");
      setFee(USUAL_FEE);
    };
    return transact(`redemption of ${btc(order.sats)}`, async (wallet, options) => {
      const { id } = await token.redeem(wallet, { ...order, ...options, onSent });
      return `Redemption ${id} is requested.`;
    })(report);
  };
  const { says, warning } = proceeds(amount, fee);
  const { dev } = config;
  return (
    <Form onSubmit={() => run(redeem)} disabled={busy || !open}>
      <div class="row">
        <Field id="amount" label="Amount" value={amount} onInput={setAmount} decimal />
        <Field id="fee" label="Fee, in bitcoin" value={fee} onInput={setFee} decimal />
      </div>
      <Field id="to" label="Bitcoin address to pay" value={to} onInput={setTo} />
      <p id="proceeds">{says}</p>
      <Problem>{warning}</Problem>
      <div class="row">
        <Submit>Redeem</Submit>
        {dev && (
          <Button plain onClick={() => setTo(dev.payoutAddress)}>
            Fill in a test address
          </Button>
        )}
      </div>
      <Message outcome={outcome} />
    </Form>
  );
}

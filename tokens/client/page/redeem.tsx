import { useMemo } from "preact/hooks";
import type { Address } from "viem";
import { DEFAULT_MAX_FEE, formatBitcoin, parseAddress, parseBitcoin } from "../src/index.js";
import type { Bridge } from "./bridge.js";
import { useAction, usePoll, useStored } from "./hooks.js";
import { Button, btc, Card, count, Field, Form, Message } from "./parts.js";
import { Redemptions } from "./redemptions.js";

/** Without a wallet, the holder is the address that was typed in, whose redemptions can only be looked at. */
export function Redeem({ bridge, holder }: { bridge: Bridge; holder?: Address }) {
  const { token, config } = bridge;
  const { symbol, payoutBlocks } = token.terms;
  const read = useMemo(() => holder && (() => token.balanceOf(holder)), [token, holder]);
  const { value: balance } = usePoll(read, bridge.rhythm);
  const [amount, setAmount] = useStored(bridge.key("amount"));
  const [to, setTo] = useStored(bridge.key("to"));
  const [fee, setFee] = useStored(bridge.key("fee"), formatBitcoin(DEFAULT_MAX_FEE));
  const [outcome, run] = useAction();

  const redeem = () =>
    run(async (report) => {
      const order = { sats: parseBitcoin(amount), maxFee: parseBitcoin(fee), to };
      parseAddress(to, token.relay.network);
      return bridge.transact(async (wallet, { onSent }) => {
        const { id } = await token.redeem(wallet, {
          ...order,
          onSent(hash) {
            setAmount(""); // So that a reload does not offer to redeem it again.
            onSent?.(hash);
          },
        });
        return `Redemption ${id} is requested.`;
      })(report);
    });

  const { dev } = config;
  return (
    <Card id="redeem" title="Redeem">
      {balance !== undefined && (
        <p id="balance">
          You hold <b>{formatBitcoin(balance)}</b> <bdi>{symbol}</bdi>.
        </p>
      )}
      <Form onSubmit={redeem}>
        <div class="row">
          <Field id="amount" label="Amount" value={amount} onInput={setAmount} decimal />
          <Field id="fee" label="Bitcoin fee, at most" value={fee} onInput={setFee} decimal />
        </div>
        <Field id="to" label="Bitcoin address to pay" value={to} onInput={setTo} />
        <div class="row">
          <button type="submit">Redeem</button>
          {dev && (
            <Button plain onClick={() => setTo(dev.payoutAddress)}>
              Fill in a test address
            </Button>
          )}
        </div>
      </Form>
      <Message outcome={outcome} />
      <p class="quiet">
        {proceeds(amount, fee)} If the custodian does not pay within {count(payoutBlocks, "block")}, you can take the
        tokens back.
      </p>
      {holder && <Redemptions key={holder} bridge={bridge} holder={holder} />}
    </Card>
  );
}

function proceeds(amount: string, fee: string): string {
  try {
    const left = parseBitcoin(amount) - parseBitcoin(fee);
    return left > 0n ? `You get at least ${btc(left)}.` : "The fee leaves nothing to pay.";
  } catch {
    return "The fee comes out of the amount.";
  }
}

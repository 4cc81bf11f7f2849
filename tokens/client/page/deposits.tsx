import { useCallback } from "preact/hooks";
import type { Address } from "viem";
import { type Deposit, formatBitcoin, GrubrelayError, type MintOrder } from "../src/index.js";
import type { Bridge } from "./bridge.js";
import { useAction, usePoll, useStored } from "./hooks.js";
import { Button, btc, Field, Form, Hash, Message, Problem } from "./parts.js";

/** A recipient's payments, on their way to a mint. */
export function Deposits({ bridge, recipient }: { bridge: Bridge; recipient: Address }) {
  const { token } = bridge;
  const read = useCallback(() => token.deposits(recipient), [token, recipient]);
  const { value: deposits, problem } = usePoll(read, bridge.rhythm);
  const [outcome, run] = useAction();
  const [txid, setTxid] = useStored(bridge.key("txid"));
  const [height, setHeight] = useStored(bridge.key("height"));
  const mint = (order: () => MintOrder) =>
    run(
      bridge.transact(async (wallet, options) => {
        const { sats } = await token.mint(wallet, { ...order(), ...options, recipient });
        return `Minted ${formatBitcoin(sats)} ${token.terms.symbol}.`;
      }),
    );
  const typedOrder = () => {
    if (!/^\d{0,9}$/.test(height.trim())) throw new GrubrelayError("badInput", "Write the height in digits only.");
    return { txid, height: Number(height) };
  };
  return (
    <>
      <h3>Your deposits</h3>
      <Problem>{problem}</Problem>
      {deposits?.length === 0 && <p class="quiet">None yet. A payment shows here once it is in a block.</p>}
      <ul id="deposits" aria-live="polite">
        {deposits?.map((deposit) => (
          <li key={`${deposit.txid} ${deposit.vout}`}>
            <div class="grow">
              <p>
                <b>{btc(deposit.sats)}</b> <Hash text={deposit.txid} />
              </p>
              <p class={`state ${deposit.state}`}>{progress(deposit, bridge)}</p>
            </div>
            {deposit.state === "confirming" && (
              <progress aria-label="Confirmations" value={deposit.confirmations} max={token.terms.confirmations} />
            )}
            {(deposit.state === "ready" || deposit.state === "delayed") && (
              <Button onClick={() => mint(() => deposit)}>Mint</Button>
            )}
          </li>
        ))}
      </ul>
      <details>
        <summary>A payment is missing</summary>
        <Form onSubmit={() => mint(typedOrder)}>
          <Field id="txid" label="Its transaction id" value={txid} onInput={setTxid} />
          <div class="row">
            <Field
              id="height"
              label="Its block's height, if over a day old"
              value={height}
              onInput={setHeight}
              decimal
            />
            <button type="submit">Mint it</button>
          </div>
        </Form>
      </details>
      <Message outcome={outcome} />
    </>
  );
}

function progress(deposit: Deposit, { token, config }: Bridge): string {
  const { confirmations, depositFee, symbol } = token.terms;
  const because = deposit.reason ? `: ${deposit.reason}` : "";
  switch (deposit.state) {
    case "confirming":
      return `In block ${deposit.height}, with ${deposit.confirmations} of ${confirmations} confirmations`;
    case "ready":
      if (deposit.reason) return `Ready to mint. The bridge has not minted it${because}`;
      return config.completes ? "Ready. The bridge will mint it, or you can." : "Ready to mint";
    case "delayed":
      return `The daily limit delays ${btc(deposit.delayedSats)} of it${because}`;
    case "minted":
      return `Minted ${formatBitcoin(deposit.sats - depositFee)} ${symbol}`;
    case "refused":
      return `Cannot be minted${because}`;
  }
}

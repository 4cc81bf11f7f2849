import { useCallback } from "preact/hooks";
import type { Address } from "viem";
import type { Redemption } from "../src/index.js";
import type { Bridge } from "./bridge.js";
import { useAction, usePoll } from "./hooks.js";
import { Button, btc, Hash, Message, Problem } from "./parts.js";

const refundSteps: Partial<Record<Redemption["state"], string>> = {
  overdue: "Start the refund",
  refundable: "Take the tokens back",
};

/** A holder's redemptions, on their way to a payout or a refund. */
export function Redemptions({ bridge, holder }: { bridge: Bridge; holder: Address }) {
  const { token } = bridge;
  const read = useCallback(() => token.redemptions(holder), [token, holder]);
  const { value: redemptions, problem } = usePoll(read, bridge.rhythm);
  const [outcome, run] = useAction();
  const refund = (id: number) =>
    run(
      bridge.transact(async (wallet, options) => {
        const { state } = await token.refund(wallet, id, options);
        return state === "refunded" ? "The tokens are back in your account." : "The refund has started.";
      }),
    );
  return (
    <>
      <h3>Your redemptions</h3>
      <Problem>{problem}</Problem>
      {redemptions?.length === 0 && <p class="quiet">None yet.</p>}
      <ul id="redemptions" aria-live="polite">
        {redemptions?.map((redemption) => (
          <li key={redemption.id}>
            <div class="grow">
              <p>
                <b>{btc(redemption.sats)}</b> to <Hash text={redemption.address} />
              </p>
              <p class={`state ${redemption.state}`}>{progress(redemption, token.terms.confirmations)}</p>
              {redemption.payout && (
                <p class="quiet">
                  Payout <Hash text={redemption.payout.txid} />
                </p>
              )}
            </div>
            {refundSteps[redemption.state] && (
              <Button onClick={() => refund(redemption.id)}>{refundSteps[redemption.state]}</Button>
            )}
          </li>
        ))}
      </ul>
      <Message outcome={outcome} />
    </>
  );
}

function progress({ state, payout, payByHeight, refundAt, reason }: Redemption, wanted: number): string {
  switch (state) {
    case "open":
      if (payout) return `Payout sent, with ${Math.min(payout.confirmations, wanted)} of ${wanted} confirmations`;
      return `The custodian has until block ${payByHeight} to pay${reason ? `. It waits because ${reason}` : ""}`;
    case "overdue":
      return payout ? "Payout sent, but not proven in time" : "Not paid in time";
    case "expired":
      return `You can take the tokens back from ${refundAt?.toLocaleString()}`;
    case "refundable":
      return "The refund is ready";
    case "burned":
      return "Paid, and the tokens are burned";
    case "refunded":
      return "Refunded";
  }
}

import { useMemo } from "preact/hooks";
import { GrubrelayError, type List, latest, type Reading, type Redemption } from "../src/index.js";
import type { Bridge } from "./bridge.js";
import { usePoll } from "./hooks.js";
import { Block, factsOf, Item, Paged } from "./list.js";
import { Hash } from "./parts.js";
import { type Facts, redemptionRow } from "./rows.js";
import { btc } from "./words.js";

/** A holder's redemptions, on their way to a payout or a refund. */
export function Redemptions({ bridge, list }: { bridge: Bridge; list: Reading<List<Redemption>> }) {
  const facts = factsOf(bridge, list);
  return (
    <Paged
      id="redemptions"
      title="Your redemptions"
      reading={list}
      none="None yet."
      needsYou={(redemption) => redemptionRow(redemption, facts).offer !== undefined}
    >
      {(redemption) => <One key={redemption.id} bridge={bridge} redemption={redemption} facts={facts} />}
    </Paged>
  );
}

function One({ bridge, redemption, facts }: { bridge: Bridge; redemption: Redemption; facts: Facts }) {
  const { token, transact, rhythm } = bridge;
  const { id, holder, sats, address, payout, payByHeight } = redemption;
  const relayed = payout?.confirmations ? payout.txid : undefined;
  const readPaid = useMemo(() => (relayed ? () => token.paidSats(redemption) : undefined), [token, relayed]);
  const row = redemptionRow(redemption, facts, latest(usePoll(readPaid, rhythm, true)));

  const burn = transact(`burn for redemption ${id}`, async (wallet, options) => {
    if (payout) await token.burn(wallet, { ...payout, ...options });
    return "The tokens are burned.";
  });
  const refund = transact(`refund of redemption ${id}`, async (wallet, options) => {
    // A refund of what has been paid cannot be undone, so even a reading of seconds ago is too old.
    const now = (await token.redemptions(holder)).find((each) => each.id === id);
    if (!now || redemptionRow(now, facts).offer !== row.offer) {
      throw new GrubrelayError("badInput", "The redemption has changed, or may have been paid, so nothing was sent.");
    }
    const { state } = await token.refund(wallet, id, options);
    return state === "refunded" ? "The tokens are back in your account." : "The refund has started.";
  });
  return (
    <Item
      bridge={bridge}
      row={row}
      act={row.offer === "burn" ? burn : refund}
      title={
        <>
          <b>Redemption {id}</b> of {btc(sats)} to <code>{address}</code>
        </>
      }
    >
      <p class="quiet">
        Requested after <Block bridge={bridge} height={payByHeight - token.terms.payoutBlocks} />
      </p>
      {payout && (
        <p class="quiet">
          Payout <Hash text={payout.txid} />{" "}
          {payout.height !== undefined && <Block bridge={bridge} height={payout.height} />}
        </p>
      )}
    </Item>
  );
}

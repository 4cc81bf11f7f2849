import { latest, type Trust } from "../src/index.js";
import type { Bridge } from "./bridge.js";
import { Card, Doubt } from "./parts.js";
import { count, duration } from "./words.js";

/** Who could take or forge what, in this deployment. */
export function Trusted({ bridge: { token, trust: reading, minting } }: { bridge: Bridge }) {
  const trust = latest(reading);
  const { threshold, keys, confirmations, wallet } = token.terms;
  const assigner = latest(minting)?.assigner;
  const signers = keys.length > 1 ? `, with any ${threshold} of its ${keys.length} keys,` : "";
  const isTestNetwork = token.relay.network.name !== "mainnet";
  return (
    <Card id="trust" title="Who is trusted">
      <ul>
        <li>
          <b>The custodian</b>
          {signers} can spend the bitcoin or refuse to pay. A refund returns tokens, not bitcoin.
        </li>
        {wallet && (
          <li>
            <b>The assigner</b>
            {assigner && (
              <>
                , <code>{assigner}</code>,
              </>
            )}{" "}
            can misdirect a deposit to an address that is not yet recorded.
          </li>
        )}
        {wallet?.guardian && (
          <li>
            <b>The guardian</b>, <code>{wallet.guardian}</code>, can pause minting, replace the assigner and, if the
            custodian consents, change the keys. It cannot stop a redemption.
          </li>
        )}
        {trust && <RelayTrust trust={trust} />}
        <li>
          <b>Bitcoin's miners</b> can undo or forge a deposit by mining {count(confirmations, "block")} of their own
          {isTestNetwork && `, which is cheap on ${token.relay.network.name}`}.
        </li>
        <li>
          <b>This server</b> sent you this page, and so the address on it. <code>grubrelay token address</code> checks
          that.
        </li>
      </ul>
      <Doubt what="Whom the relay trusts" reading={reading} />
    </Card>
  );
}

function RelayTrust({ trust }: { trust: Trust }) {
  switch (trust.mode) {
    case "pow":
      return (
        <li>
          <b>No relayer.</b> The relay checks the proof of work of every Bitcoin header.
        </li>
      );
    case "optimistic":
      return (
        <li>
          <b>One honest watcher</b> must dispute a false claim about Bitcoin within {duration(trust.challengeWindow)},
          so a deposit waits that long. Without a watcher, a forger must still mine the confirmations.
        </li>
      );
    case "owner":
      return (
        <li>
          <b>The relay's owner</b>, <code>{trust.owner}</code>, can invent deposits and payouts, or stop the relay.
        </li>
      );
  }
}

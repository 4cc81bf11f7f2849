// What each row of the two lists says and offers.
import { type Deposit, formatBitcoin, type Minting, type Redemption, type Terms, type Trust } from "../src/index.js";
import type { Keeper } from "./config.js";
import { btc, count, dated, duration } from "./words.js";

/** All that a row depends on, beside its own item. What is absent is not known now. */
export interface Facts {
  terms: Pick<Terms, "confirmations" | "depositFee" | "keeperFee" | "symbol">;
  keeper: Keeper;
  /** Whether the item was read just now. */
  fresh: boolean;
  trust?: Trust;
  minting?: Minting;
  bitcoinHeight?: number;
}

export interface Row {
  tone: "waiting" | "good" | "warn";
  says: string;
  offer?: "mint" | "burn" | "expire" | "refund";
}

const waiting = (says: string, offer?: Row["offer"]): Row => ({ tone: "waiting", says, offer });
const good = (says: string, offer?: Row["offer"]): Row => ({ tone: "good", says, offer });
const warn = (says: string, offer?: Row["offer"]): Row => ({ tone: "warn", says, offer });

const because = (reason: string | undefined) => (reason ? `: ${reason}.` : ".");

/** An old reading may be shown with its age, and never acted on. */
const asOfNow = (row: Row, { fresh }: Facts): Row => (fresh ? row : waiting(`When last read: ${row.says}`));

export const depositRow = (deposit: Deposit, facts: Facts): Row =>
  asOfNow(withClosing(describeDeposit(deposit, facts), deposit), facts);

/** `paidSats` is what the payout gave, once that has been read from it. */
export const redemptionRow = (redemption: Redemption, facts: Facts, paidSats?: bigint): Row =>
  asOfNow(describeRedemption(redemption, facts, paidSats), facts);

function withClosing(row: Row, { closesAt }: Deposit): Row {
  if (!closesAt) return row;
  const rule = `Its address is of earlier keys: what is not minted by ${dated(closesAt)} can only be returned.`;
  return warn(`${row.says} ${rule}`, row.offer);
}

function describeDeposit(deposit: Deposit, facts: Facts): Row {
  const tokens = (sats: bigint) => `${formatBitcoin(sats)} ${facts.terms.symbol}`;
  const { depositFee, keeperFee } = facts.terms;
  const whole = deposit.sats - depositFee;
  switch (deposit.state) {
    case "refused": {
      const { delayedSats: rest, reason } = deposit;
      const part = `Minted ${tokens(whole - rest)}. The other ${btc(rest)} can no longer be minted`;
      return warn(`${rest > 0n ? part : "Cannot be minted"}${because(reason)} Only the custodian can return it.`);
    }
    case "minted":
      return good(
        `Minted ${tokens(whole)}.${keeperFee > 0n ? ` If another account minted it, that kept ${tokens(keeperFee)}.` : ""}`,
      );
    case "confirming":
      return deposit.obstacle ? obstructed(deposit.obstacle) : waiting(confirming(deposit.bitcoinConfirmations, facts));
    case "ready":
      return mintable(whole, deposit, facts);
    case "delayed": {
      const rest = mintable(deposit.delayedSats, { ...deposit, reason: undefined }, facts);
      const done = `Minted ${tokens(whole - deposit.delayedSats)} so far, and ${tokens(deposit.delayedSats)} is left.`;
      return { ...rest, says: `${done} ${rest.says}` };
    }
  }
}

const obstructed = (obstacle: string) => warn(`It cannot be minted yet. ${obstacle}`);

function mintable(owed: bigint, { height, reason, obstacle, closesAt }: Deposit, { minting, keeper }: Facts): Row {
  if (!minting) return waiting("Confirmed. It is unknown just now whether the token can mint.");
  const { allowance, waitSeconds, pausedUntil, line } = minting;
  const kept = closesAt ? "" : " The deposit is not lost.";
  if (pausedUntil) return warn(`Minting is paused until ${dated(pausedUntil)}.${kept}`);
  if (allowance === 0n) {
    return warn(`The daily limit, which all depositors share, is used up for ${duration(waitSeconds)}.${kept}`);
  }
  if (line && height > line.height) {
    return warn(`Deposits that the daily limit held back go first, until at least ${dated(line.until)}.${kept}`);
  }
  if (obstacle) return obstructed(obstacle);
  if (allowance !== undefined && allowance < owed) {
    return warn(`The daily limit lets ${btc(allowance)} of it be minted now, and the rest later.`, "mint");
  }
  if (reason) return warn(`Ready to mint. The bridge has not minted it${because(reason)}`, "mint");
  return waiting(keeper.mints ? "Ready. The bridge will mint it, or you can." : "Ready for you to mint.", "mint");
}

/** For a mined transaction that the relay cannot vouch for yet. */
function confirming(onBitcoin: number | undefined, facts: Facts): string {
  const wanted = facts.terms.confirmations;
  if (onBitcoin === undefined) return "It is in a block, and its confirmations are unknown just now.";
  if (onBitcoin < wanted) return `It has ${onBitcoin} of ${wanted} confirmations on Bitcoin.`;
  return `It has ${count(onBitcoin, "confirmation")} on Bitcoin, and waits for ${relayStep(facts)}.`;
}

function relayStep({ trust, keeper }: Facts): string {
  const commit = keeper.onDemand ? "commit, which it makes on demand" : "next commit";
  switch (trust?.mode) {
    case "optimistic":
      return `the relay's ${commit}, and then its challenge window of ${duration(trust.challengeWindow)}`;
    case "owner":
      return `the relay's owner to make its ${commit}`;
    default:
      return `the relay's ${commit}`;
  }
}

function describeRedemption(redemption: Redemption, facts: Facts, paidSats: bigint | undefined): Row {
  const { state, payment, reason, minimumSats } = redemption;
  const amount = paidSats === undefined ? `at least ${btc(minimumSats)}` : btc(paidSats);
  if (state === "burned") return good(`You were paid ${amount}, and the tokens are burned.`);
  if (state === "refunded") {
    const twice = `The tokens were refunded, and you were also paid ${amount}. Tell the custodian.`;
    return payment === "mined" ? warn(twice) : good("The tokens were refunded.");
  }
  switch (payment) {
    case "unknown":
      // The server answers, and reads Ethereum a few seconds after the wallet.
      if (state === "open" && !reason && facts.bitcoinHeight !== undefined) {
        return waiting("Requested. The bridge's server has not seen it yet.");
      }
      return warn(`It is unknown just now whether you have been paid${because(reason)}`);
    case "held":
      return warn(`You may have been paid, and the custodian must settle it${because(reason)}`);
    case "pending":
      return waiting(`A payout of ${amount} is sent, and waits for a Bitcoin block.`);
    case "mined":
      return paid(redemption, amount, facts);
    case "none":
      return unpaid(redemption, facts);
  }
}

function paid({ payout, obstacle }: Redemption, amount: string, facts: Facts): Row {
  const told = `You were paid ${amount}.`;
  if (!payout || payout.confirmations < facts.terms.confirmations) {
    return good(`${told} ${confirming(payout?.bitcoinConfirmations, facts)}`);
  }
  if (obstacle) return good(`${told} The tokens cannot be burned yet. ${obstacle}`);
  const next = facts.keeper.burns ? "The bridge will burn the tokens, or you can." : "Burn the tokens to close it.";
  return good(`${told} ${next}`, "burn");
}

function unpaid({ state, payByHeight, refundAt, reason, minimumSats }: Redemption, facts: Facts): Row {
  const { bitcoinHeight, terms } = facts;
  const missed = `Not paid by block ${payByHeight}.`;
  if (state === "overdue") return warn(missed, "expire");
  if (state === "refundable") return warn(`${missed} The refund is ready.`, "refund");
  if (refundAt) return warn(`${missed} You can take the tokens back from ${dated(refundAt)}.`);
  const due = `A payout of ${btc(minimumSats)} is due by block ${payByHeight}`;
  if (bitcoinHeight === undefined) return waiting(`${due}. Bitcoin's height is unknown just now.`);
  if (bitcoinHeight >= payByHeight) {
    return warn(`${missed} A refund can start once the relay has block ${payByHeight + terms.confirmations - 1}.`);
  }
  const held = reason ? ` It waits because ${reason}.` : "";
  return waiting(`${due}, ${count(payByHeight - bitcoinHeight, "block")} from now.${held}`);
}

// What people are told before they pay.
import {
  current,
  type Minting,
  parseBitcoin,
  type Reading,
  type Reserves,
  type Terms,
  type Trust,
} from "../src/index.js";
import { isInTime } from "../src/token/payouts.js";
import type { Keeper } from "./config.js";
import { btc, count, dated, duration } from "./words.js";

const BLOCK_SECONDS = 600;
/** An optimistic token lengthens a refund by this many challenge windows. */
const WINDOWS_TO_RECOVER = 6;

export interface Cautions {
  /** Reasons not to pay now. */
  stops: string[];
  notes: string[];
}

/** What a change of custody's keys means for an address that someone has saved. */
export function rotationCaution(minting: Minting): string | undefined {
  const { rotation, oldAddressesUntilHeight: until, oldAddressesCloseAt: closesAt } = minting;
  if (!rotation)
    return (
      closesAt &&
      `Custody has changed its keys. An address from before mints only up to block ${until}, and nothing from ${dated(closesAt)} on.`
    );
  const when = rotation.activeAt ? `from ${dated(rotation.activeAt)} on` : "if it consents to its guardian's proposal";
  return `Custody will change its keys ${when}. This address stops minting ${count(rotation.graceBlocks, "block")} later, so come back here before each payment.`;
}

/** What a change of assigner means for an address that is not recorded. */
export function assignerCaution({ nextAssignerAt: at }: Minting): string | undefined {
  return (
    at &&
    `The guardian has named a new assigner, who can take over from ${dated(at)} on. Record this address before then to keep it, with anything paid to it.`
  );
}

export function shortfallOf({ shortfallSats: now, pendingShortfallSats: soon = 0n }: Reserves): string | undefined {
  if (soon > now) return `A spend in Bitcoin's mempool will leave the reserves ${btc(soon)} short.`;
  return now > 0n ? `The reserves are ${btc(now)} short.` : undefined;
}

export interface DepositFacts {
  terms: Pick<Terms, "confirmations" | "depositFee" | "keeperFee" | "mintLimit">;
  keeper: Keeper;
  minting: Reading<Minting>;
  reserves: Reading<Reserves>;
  /** Why the relay is not keeping up, or "" if it is. */
  stall: Reading<string>;
}

const sentences = (...texts: (string | false | undefined)[]) => texts.filter((text): text is string => Boolean(text));

export function depositCautions({ terms, keeper, ...readings }: DepositFacts): Cautions {
  const minting = current(readings.minting);
  const reserves = current(readings.reserves);
  const stall = current(readings.stall);
  const shortfall = reserves && shortfallOf(reserves);
  const left = minting?.allowance;
  const limit = `All depositors share a limit of ${btc(terms.mintLimit)} a day, and mints past it are delayed.`;
  return {
    stops: sentences(
      shortfall && `${shortfall} Do not deposit.`,
      !reserves && "It is unknown just now whether the reserves cover the token.",
      !minting && "It is unknown just now whether the token can mint.",
      minting?.pausedUntil && `Minting is paused until ${dated(minting.pausedUntil)}.`,
      left === 0n && `The daily limit is used up for ${duration(minting?.waitSeconds ?? 0)}, so a mint would wait.`,
      left !== 0n &&
        minting?.line &&
        `Older deposits go first until at least ${dated(minting.line.until)}, so a mint would wait.`,
      stall === undefined && "It is unknown just now whether the relay keeps up.",
      stall && "The relay is stalled, so a mint would wait until it goes on.",
    ),
    notes: sentences(
      `A deposit can be minted after ${count(terms.confirmations, "confirmation")}.`,
      keeper.mints
        ? "The bridge mints it for you, so you need no Ether."
        : "You mint it yourself, which takes a wallet with Ether for gas.",
      terms.depositFee > 0n && `The fee is ${btc(terms.depositFee)}, and a payment of that or less is lost.`,
      terms.keeperFee > 0n && `Whoever else mints it for you keeps ${btc(terms.keeperFee)}.`,
      terms.mintLimit > 0n && (left === undefined ? limit : `${limit} ${btc(left)} of it is left.`),
    ),
  };
}

export interface RedeemFacts {
  terms: Pick<Terms, "confirmations" | "payoutBlocks" | "refundDelay">;
  trust?: Trust;
  /** These are absent unless they are known now. */
  relayHeight?: number;
  bitcoinHeight?: number;
  balance?: bigint;
}

export function redeemCautions({ terms, trust, relayHeight, bitcoinHeight, balance }: RedeemFacts): Cautions {
  const { payoutBlocks, confirmations, refundDelay } = terms;
  const blocks = payoutBlocks + confirmations - 1;
  const recovery = trust?.mode === "optimistic" ? WINDOWS_TO_RECOVER * trust.challengeWindow : 0;
  const notes = [
    `The custodian has ${count(payoutBlocks, "Bitcoin block")} to pay. If it does not, getting the tokens back takes two transactions of yours:`,
    `one after about ${duration(blocks * BLOCK_SECONDS)}, and one ${trust ? "" : "at least "}${duration(refundDelay + recovery)} later.`,
  ];
  if (relayHeight === undefined || bitcoinHeight === undefined || balance === undefined) {
    return { notes, stops: ["Your balance or the payout's deadline is unknown just now, so nothing can be redeemed."] };
  }
  const deadline = relayHeight + payoutBlocks;
  const late = `A payout would be due by block ${deadline}, and Bitcoin is at ${bitcoinHeight}. Wait until the relay has caught up.`;
  return { notes, stops: sentences(!isInTime(deadline, payoutBlocks, bitcoinHeight) && late) };
}

function tryParse(text: string): bigint | undefined {
  try {
    return parseBitcoin(text);
  } catch {
    return undefined;
  }
}

/** What will arrive for the amount and the fee as they are typed, and what is odd about them. */
export function proceeds(amountText: string, feeText: string): { says: string; warning?: string } {
  const [amount, fee] = [tryParse(amountText), tryParse(feeText)];
  const rule = "The whole fee comes out of the amount, and what miners do not get stays in custody.";
  if (!amount || fee === undefined) return { says: rule };
  if (fee >= amount) return { says: rule, warning: "The fee leaves nothing to pay." };
  const says = `${btc(amount - fee)} will arrive. ${rule}`;
  if (fee === 0n) return { says, warning: "With no fee for the miners, the custodian may never pay." };
  return { says, warning: fee * 10n > amount ? `The fee is ${(fee * 100n) / amount}% of the amount.` : undefined };
}

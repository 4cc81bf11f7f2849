import { type Address, type Client, concat, type Hex, numberToHex, size } from "viem";
import { readContract } from "viem/actions";
import { depositAddressTokenAbi as abi } from "../abi.js";
import { type BitcoinHash, toContractOrder } from "../bitcoin/hash.js";
import { outputsOf } from "../bitcoin/transaction.js";
import { GrubrelayError, hasCode } from "../error.js";
import { explained } from "../explain.js";
import type { Relay } from "../relay.js";
import { bitcoinConfirmations, type Listing, type Payment } from "../replies.js";
import { depositMarker, deriveDepositScript } from "./deposit-script.js";
import type { Terms } from "./terms.js";
import { paidTo } from "./wallet-addresses.js";

/** What `depositState` takes for a deposit that has a marker. */
const MARKER_INDEX = 0xffffffff;
/** Failures that say only that the relay cannot vouch for the block just now. */
const NOT_YET = ["notRelayed", "notFound", "unconfirmed", "HeaderNotProven", "TooFewConfirmations"];

/**
 * A mined payment for a recipient. The token decides `minted` and `delayed`, and the relay `ready` and
 * `confirmations`. A provider can hide a payment, and `sats` is its word unless the relay has vouched for it.
 */
export interface Deposit {
  txid: BitcoinHash;
  /** Absent for a payment to the custody address with a marker. */
  vout?: number;
  height: number;
  /** What was paid, before the deposit fee. */
  sats: bigint;
  /** The relay's, counted up to the token's own number. */
  confirmations: number;
  /** Bitcoin's own, on the provider's word. They are absent if it cannot tell. */
  bitcoinConfirmations?: number;
  state: "confirming" | "ready" | "delayed" | "minted" | "refused";
  /** What the mint limit still holds back. Of a `refused` deposit that minted in part, it is what custody has to return. */
  delayedSats: bigint;
  /** What the first mint to one of a wallet token's addresses must bring. */
  assignment?: Hex;
  /** The provider's reason for a delay or a refusal. */
  reason?: string;
}

/** What a transaction pays for a recipient: by output at the deposit address, and to custody under a marker. */
export function paymentsIn(rawTx: Hex, terms: Terms, recipient: Address): { vout?: number; sats: bigint }[] {
  const outputs = outputsOf(rawTx);
  const own = terms.keys.length > 0 ? deriveDepositScript(terms, recipient).script : undefined;
  const plain = outputs.flatMap(({ script, sats }, vout) => (script === own ? [{ vout, sats }] : []));
  const data = depositMarker(terms, recipient);
  const marker = concat(["0x6a", numberToHex(size(data)), data]);
  if (!outputs.some(({ script }) => script === marker)) return plain;
  const toCustody = outputs.filter(({ script }) => script === terms.custodyScript);
  return [...plain, { sats: toCustody.reduce((sum, { sats }) => sum + sats, 0n) }];
}

/** Checks the payments that a provider lists against the chain, and remembers what need not be asked again. */
export class DepositChecker {
  private readonly minted = new Set<string>();
  private readonly proven = new Map<string, bigint>();

  constructor(
    private readonly client: Client,
    private readonly terms: Terms,
    private readonly relay: Relay,
  ) {}

  async check(recipient: Address, listing: Listing): Promise<Deposit[]> {
    const deposits = await Promise.all(listing.deposits.map((payment) => this.checkOne(recipient, payment)));
    for (const payment of listing.refused) {
      deposits.push({ ...unchecked(payment), state: "refused", delayedSats: payment.delayedSats ?? 0n });
    }
    for (const deposit of deposits) deposit.bitcoinConfirmations = bitcoinConfirmations(listing, deposit.height);
    return deposits.sort((a, b) => b.height - a.height);
  }

  private async checkOne(recipient: Address, payment: Payment): Promise<Deposit> {
    const id = `${recipient} ${payment.txid} ${payment.vout}`;
    const buried = { ...unchecked(payment), confirmations: this.terms.confirmations };
    const { started, delayedSats } = this.minted.has(id)
      ? { started: true, delayedSats: 0n }
      : await this.progress(recipient, payment);
    if (delayedSats > 0n) return { ...buried, state: "delayed", delayedSats };
    if (started) {
      this.minted.add(id);
      return { ...buried, state: "minted", reason: undefined };
    }
    const confirmations = Math.min(payment.confirmations, this.terms.confirmations);
    if (confirmations === 0) return unchecked(payment);
    const claim = `${id} ${payment.height} ${confirmations}`;
    const sats = this.proven.get(claim) ?? (await this.prove(recipient, { ...payment, confirmations }));
    if (sats === undefined) return unchecked(payment);
    this.proven.set(claim, sats);
    return { ...buried, sats, confirmations, state: confirmations === buried.confirmations ? "ready" : "confirming" };
  }

  private async progress(recipient: Address, { txid, vout }: Payment) {
    const { token: address, keys, mintLimit, wallet } = this.terms;
    const id = toContractOrder(txid);
    // Every token has `isMinted`, and only one with deposit addresses or a limit needs more.
    if (keys.length === 0 && mintLimit === 0n && !wallet) {
      const read = readContract(this.client, { address, abi, functionName: "isMinted", args: [id, recipient] });
      return { started: await explained(read), delayedSats: 0n };
    }
    const args = [id, vout ?? MARKER_INDEX, recipient] as const;
    const [started, delayedSats] = await explained(
      readContract(this.client, { address, abi, functionName: "depositState", args }),
    );
    return { started, delayedSats };
  }

  /** What the payment is proven to pay, or undefined if the relay does not vouch for it. */
  private async prove(recipient: Address, payment: Payment): Promise<bigint | undefined> {
    const proof = await this.relay
      .verifyTx(payment)
      .catch((error: unknown) => (hasCode(error, ...NOT_YET) ? undefined : Promise.reject(error)));
    if (!proof) return undefined;
    const sats = this.terms.wallet
      ? await paidTo(this.client, this.terms, proof.rawTx, recipient, payment)
      : paymentsIn(proof.rawTx, this.terms, recipient).find(({ vout }) => vout === payment.vout)?.sats;
    if (sats === undefined) {
      throw new GrubrelayError("badReply", "The provider lists a payment that is not yours. Use another provider.");
    }
    return sats;
  }
}

function unchecked({ txid, vout, height, custodySats, assignment, reason }: Payment): Deposit {
  return {
    txid,
    vout,
    height,
    sats: custodySats,
    confirmations: 0,
    state: "confirming",
    delayedSats: 0n,
    assignment,
    reason,
  };
}

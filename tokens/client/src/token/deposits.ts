import { type Address, type Client, concat, type Hex, numberToHex, size } from "viem";
import { readContract } from "viem/actions";
import { depositAddressTokenAbi as abi } from "../abi.js";
import { type BitcoinHash, toContractOrder } from "../bitcoin/hash.js";
import { outputsOf } from "../bitcoin/transaction.js";
import { GrubrelayError, hasCode } from "../error.js";
import { explained } from "../explain.js";
import type { Relay } from "../relay.js";
import { bitcoinConfirmations, type Listing, type Payment } from "../replies.js";
import { type Controls, refusalOf } from "./controls.js";
import { depositMarker, deriveDepositScript } from "./deposit-script.js";
import type { Terms } from "./terms.js";
import { paidTo, type WalletAddresses } from "./wallet-addresses.js";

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
  /** Its address is of earlier keys, and what is not minted by then can only be returned. */
  closesAt?: Date;
  /** A sentence on why the token would not mint it for now. `Token.minting` tells what holds all deposits up. */
  obstacle?: string;
  /** The reason for a delay or a refusal. */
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
    private readonly addresses?: WalletAddresses,
  ) {}

  async check(recipient: Address, listing: Listing): Promise<Deposit[]> {
    let controls: Promise<Controls> | undefined;
    const controlsOf = (addresses: WalletAddresses) => (controls ??= addresses.controls());
    // Only the token can say what is left of one that minted in part before it was refused.
    const started = listing.refused.filter(({ mintSats }) => mintSats);
    const deposits = await Promise.all(
      [...listing.deposits, ...started].map((payment) => this.checkOne(recipient, payment, controlsOf)),
    );
    for (const payment of listing.refused) {
      if (!payment.mintSats) deposits.push({ ...unchecked(payment), state: "refused" });
    }
    for (const deposit of deposits) deposit.bitcoinConfirmations = bitcoinConfirmations(listing, deposit.height);
    return deposits.sort((a, b) => b.height - a.height);
  }

  private async checkOne(
    recipient: Address,
    payment: Payment,
    controlsOf: (addresses: WalletAddresses) => Promise<Controls>,
  ): Promise<Deposit> {
    const id = idOf(recipient, payment);
    // An Ethereum reorg can undo a mint, so the memory of one counts only while the provider agrees.
    const remembered = this.minted.has(id) && payment.state === "minted";
    const { started, delayedSats } = remembered
      ? { started: true, delayedSats: 0n }
      : await this.progress(recipient, payment);
    const buried = { ...unchecked(payment), confirmations: this.terms.confirmations, delayedSats };
    if (started && delayedSats === 0n) {
      this.minted.add(id);
      return { ...buried, state: "minted", reason: undefined };
    }
    const asFarAsProven = async (): Promise<Deposit> =>
      started ? { ...buried, state: "delayed" } : this.confirm(recipient, payment);
    if (!this.addresses) return asFarAsProven();

    const [number, { ranges }] = await Promise.all([this.addresses.rangeOf(payment), controlsOf(this.addresses)]);
    const range = number === undefined ? undefined : ranges[number];
    if (!range) return { ...unchecked(payment), obstacle: "The token's present assigner must first sign its address." };
    const reason = refusalOf(range, payment.height);
    if (reason) return { ...unchecked(payment), state: "refused", delayedSats, reason };
    const deposit = await asFarAsProven();
    const obstacle = deposit.state === "confirming" ? undefined : await this.relay.unmet(payment.height, this.terms);
    return { ...deposit, obstacle, closesAt: range.retired?.closesAt };
  }

  private async confirm(recipient: Address, payment: Payment): Promise<Deposit> {
    const wanted = this.terms.confirmations;
    const confirmations = Math.min(payment.confirmations, wanted);
    if (confirmations === 0) return unchecked(payment);
    const claim = `${idOf(recipient, payment)} ${payment.height} ${confirmations}`;
    const sats = this.proven.get(claim) ?? (await this.prove(recipient, { ...payment, confirmations }));
    if (sats === undefined) return unchecked(payment);
    this.proven.set(claim, sats);
    return { ...unchecked(payment), sats, confirmations, state: confirmations === wanted ? "ready" : "confirming" };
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

const idOf = (recipient: Address, { txid, vout }: Payment) => `${recipient} ${txid} ${vout}`;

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

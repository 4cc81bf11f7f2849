import {
  type Address,
  encodeFunctionData,
  type Hex,
  isAddressEqual,
  parseEventLogs,
  type TransactionReceipt,
} from "viem";
import { readContract } from "viem/actions";
import { depositAddressTokenAbi as abi, bitcoinRelayAbi, walletTokenAbi } from "../abi.js";
import { addressOf, parseAddress } from "../bitcoin/address.js";
import { GrubrelayError, hasCode } from "../error.js";
import { explained } from "../explain.js";
import { pause } from "../pause.js";
import type { TxProof } from "../proof.js";
import type { TxQuery } from "../provider.js";
import { type Connection, Relay } from "../relay.js";
import { type SendOptions, send, type Wallet } from "../send.js";
import { sentenceOf } from "../sentences.js";
import { deriveDepositScript, parseRecipient } from "./deposit-script.js";
import { type Deposit, DepositChecker, paymentsIn } from "./deposits.js";
import { type List, listOf } from "./list.js";
import { type Minting, readMinting } from "./minting.js";
import { isInTime, paidBy, withPayout } from "./payouts.js";
import { type Redemption, RedemptionReader } from "./redemptions.js";
import { readTerms, type Terms } from "./terms.js";
import { WalletAddresses } from "./wallet-addresses.js";

/** What a redemption leaves to custody for the miners, unless the holder says otherwise. */
export const DEFAULT_MAX_FEE = 5_000n;
const FOLLOW_INTERVAL_MS = 15_000;

export interface DepositAddress {
  address: string;
  /** BIP 21. */
  uri: string;
  /** False while the assigner of a wallet token could still give the address to someone else. */
  recorded?: boolean;
}

export interface MintOrder extends Omit<TxQuery, "confirmations">, SendOptions {
  /** Whose deposit it is. The default is the wallet's account. */
  recipient?: Address;
  /** One output only. The default is every output to the recipient's deposit address. */
  vout?: number;
  /** The `Deposit`'s, if it has one. */
  assignment?: Hex;
}

export interface BurnOrder extends Omit<TxQuery, "confirmations">, SendOptions {}

export interface RedeemOrder extends SendOptions {
  sats: bigint;
  /** The Bitcoin address to pay. */
  to: string;
  maxFee?: bigint;
}

/** A pegged token. Amounts are satoshis, and every failure is a `GrubrelayError`. */
export class Token {
  private readonly checker: DepositChecker;
  private readonly reader: RedemptionReader;
  private readonly addresses?: WalletAddresses;

  private constructor(
    private readonly connection: Connection,
    readonly terms: Terms,
    readonly relay: Relay,
  ) {
    this.reader = new RedemptionReader(connection.client, terms, relay);
    this.addresses = terms.wallet && new WalletAddresses(connection, terms, terms.wallet.keysContract, relay);
    this.checker = new DepositChecker(connection.client, terms, relay, this.addresses);
  }

  /** Reads the token's terms from the chain. */
  static async attach(connection: Connection): Promise<Token> {
    const terms = await readTerms(connection.client, connection.address);
    return new Token(connection, terms, await Relay.attach({ ...connection, address: terms.relay }));
  }

  /** Custody's own address. A payment to it is lost unless it has a `depositMarker`. */
  get custodyAddress(): string {
    return this.addressOf(this.terms.custodyScript);
  }

  balanceOf(account: Address): Promise<bigint> {
    const { client, address } = this.connection;
    return explained(readContract(client, { address, abi, functionName: "balanceOf", args: [account] }));
  }

  totalSupply(): Promise<bigint> {
    const { client, address } = this.connection;
    return explained(readContract(client, { address, abi, functionName: "totalSupply" }));
  }

  /** Where any Bitcoin wallet can pay for a recipient. It comes from the terms, and the provider has no say in it. */
  depositAddress(recipient: Address): DepositAddress {
    if (this.addresses) throw new GrubrelayError("badInput", "This token's addresses are issued. Use requestAddress.");
    const address = this.addressOf(deriveDepositScript(this.terms, parseRecipient(this.terms, recipient)).script);
    return { address, uri: `bitcoin:${address}` };
  }

  /**
   * A recipient's deposit address for either kind of token, which the provider then watches. A wallet token's comes
   * from the provider, and is checked against the token's root and its assigner. Ask again before each payment.
   */
  async requestAddress(recipient: Address): Promise<DepositAddress> {
    if (!this.addresses) {
      await this.watch(recipient);
      return this.depositAddress(recipient);
    }
    const { script, recorded } = await this.addresses.of(parseRecipient(this.terms, recipient));
    const address = this.addressOf(script);
    return { address, uri: `bitcoin:${address}`, recorded };
  }

  /** Has a wallet token record that a recipient's address is theirs for good. A first mint does that too. */
  async recordAddress(wallet: Wallet, recipient: Address, options?: SendOptions): Promise<TransactionReceipt> {
    if (!this.addresses) throw new GrubrelayError("badInput", "This token's addresses need no record.");
    const { script, packed } = await this.addresses.of(recipient);
    return this.send(
      wallet,
      encodeFunctionData({ abi: walletTokenAbi, functionName: "record", args: [script, packed] }),
      options,
    );
  }

  /** Has the provider look for payments to a recipient's deposit address. Call it before paying. */
  async watch(recipient: Address): Promise<void> {
    const { address } = this.depositAddress(recipient);
    if ((await this.connection.provider.watch(this.terms.token, recipient)) !== address) {
      throw new GrubrelayError("badReply", "The provider watches another address than the token's terms give.");
    }
  }

  /** A recipient's recent payments, the newest first. */
  async deposits(recipient: Address): Promise<Deposit[]> {
    return (await this.depositList(recipient)).items;
  }

  /** `deposits`, up to `limit` of them, with what may be missing. */
  async depositList(recipient: Address, limit?: number): Promise<List<Deposit>> {
    const listing = await this.connection.provider.listing(this.terms.token, recipient, limit);
    return listOf(await this.checker.check(recipient, listing), listing);
  }

  /** Whether the token would mint now. */
  async minting(): Promise<Minting> {
    const [limit, controls] = await Promise.all([
      readMinting(this.connection.client, this.terms),
      this.addresses?.controls(),
    ]);
    return { ...limit, ...controls };
  }

  /** Yields a recipient's deposits whenever they change, until `signal` aborts. It waits out a node that is down. */
  async *followDeposits(
    recipient: Address,
    { signal, intervalMs = FOLLOW_INTERVAL_MS }: { signal?: AbortSignal; intervalMs?: number } = {},
  ): AsyncGenerator<Deposit[], void> {
    let last: string | undefined;
    while (!signal?.aborted) {
      const deposits = await this.deposits(recipient).catch((error: unknown) =>
        last !== undefined && hasCode(error, "unavailable", "rateLimited") ? undefined : Promise.reject(error),
      );
      const seen = deposits?.map((d) => [d.txid, d.vout, d.height, d.confirmations, d.state, d.delayedSats]).join();
      if (deposits && seen !== last) {
        last = seen;
        yield deposits;
      }
      await pause(intervalMs, signal);
    }
  }

  /** Proves a deposit, and returns what was minted. The mint limit may leave a part for a later call. */
  async mint(wallet: Wallet, order: MintOrder): Promise<{ sats: bigint; receipt: TransactionReceipt }> {
    const recipient = order.recipient ?? wallet.account.address;
    const receipt = await this.settle(wallet, order, (proof) => this.mintCall(proof, recipient, order));
    const mints = parseEventLogs({ abi, eventName: "Minted", logs: this.ownLogs(receipt) });
    return { sats: mints.reduce((sum, { args }) => sum + args.amount, 0n), receipt };
  }

  /** Escrows the wallet's tokens for a payout of `sats - maxFee`. It refuses if the relay lags so far that none could be in time. */
  async redeem(wallet: Wallet, order: RedeemOrder): Promise<{ id: number; receipt: TransactionReceipt }> {
    const args = [order.sats, order.maxFee ?? DEFAULT_MAX_FEE, parseAddress(order.to, this.relay.network)] as const;
    await Promise.all([this.checkPayee(args[2]), this.checkDeadline()]);
    const receipt = await this.send(wallet, encodeFunctionData({ abi, functionName: "redeem", args }), order);
    const [request] = parseEventLogs({ abi, eventName: "RedemptionRequested", logs: this.ownLogs(receipt) });
    if (!request) throw new GrubrelayError("reverted", `Transaction ${receipt.transactionHash} redeemed nothing.`);
    return { id: request.args.id, receipt };
  }

  /** A holder's redemptions, the newest first. If the provider fails, their `payment` is unknown. */
  async redemptions(holder: Address): Promise<Redemption[]> {
    return (await this.redemptionList(holder)).items;
  }

  /** `redemptions`, with what the provider could not tell. `limit` bounds the closed ones whose payouts it names. */
  async redemptionList(holder: Address, limit?: number): Promise<List<Redemption>> {
    const [claims, listing] = await Promise.all([
      this.reader.ofHolder(holder),
      this.connection.provider.listing(this.terms.token, holder, limit).catch(() => undefined),
    ]);
    return listOf(await Promise.all(claims.map((claim) => this.withObstacle(withPayout(claim, listing)))), listing);
  }

  /** What a redemption's payout gave it, from the transaction itself. The relay must have its block. */
  async paidSats({ payout, address, minimumSats }: Redemption): Promise<bigint | undefined> {
    if (!payout) return undefined;
    const { rawTx } = await this.connection.provider.txProof({ ...payout, confirmations: 1 });
    return paidBy(rawTx, parseAddress(address, this.relay.network), minimumSats);
  }

  /** Proves a payout, which burns the tokens of the redemptions that it pays. Anyone may. */
  burn(wallet: Wallet, order: BurnOrder): Promise<TransactionReceipt> {
    return this.settle(wallet, order, async ({ rawTx, proof }) =>
      encodeFunctionData({ abi, functionName: "burn", args: [rawTx, proof] }),
    );
  }

  /**
   * Takes the next of the two steps that return an unpaid redemption's tokens. The refund delay lies between them.
   * The token refunds a holder whose payout is not proven, at custody's cost, so first see that `payment` is `none`.
   */
  async refund(wallet: Wallet, id: number, options?: SendOptions): Promise<Redemption> {
    const functionName = (await this.reader.withId(id)).refundAt ? "refund" : "expire";
    await this.send(wallet, encodeFunctionData({ abi, functionName, args: [id] }), options);
    return withPayout(await this.reader.withId(id), undefined);
  }

  /** A burn takes a tip of any age. */
  private async withObstacle(redemption: Redemption): Promise<Redemption> {
    const { state, payout } = redemption;
    if (state === "burned" || state === "refunded") return redemption;
    if (payout?.height === undefined || payout.confirmations < this.terms.confirmations) return redemption;
    return { ...redemption, obstacle: await this.relay.unmet(payout.height, { ...this.terms, maxTipAge: 0 }) };
  }

  /** The token refuses only the custody address of its first keys. */
  private async checkPayee(script: Hex): Promise<void> {
    const controls = await this.addresses?.controls();
    if (controls?.ranges.some(({ custodyScript }) => custodyScript === script)) {
      throw new GrubrelayError("RedeemsToCustody", sentenceOf("RedeemsToCustody", []));
    }
  }

  /** The deadline counts from the relay's tip. A provider that does not answer keeps nobody from redeeming. */
  private async checkDeadline(): Promise<void> {
    const { payoutBlocks } = this.terms;
    const deadline = (await this.relay.tipHeight()) + payoutBlocks;
    const status = await this.connection.provider.status().catch(() => undefined);
    if (!status || isInTime(deadline, payoutBlocks, status.bitcoinHeight)) return;
    const late = `The payout would be due by block ${deadline}, and Bitcoin is at ${status.bitcoinHeight}.`;
    throw new GrubrelayError("deadlinePassed", `${late} Wait until the relay has caught up.`);
  }

  /**
   * Sends a mint or a burn. A bare proof without its replica succeeds too, but only makes a request that has no fee.
   * So the replica is checked first, and the receipt afterwards, since it can be evicted while the wallet waits.
   */
  private settle(wallet: Wallet, order: BurnOrder, encode: (proof: TxProof) => Promise<Hex>) {
    const { client, provider } = this.connection;
    const { confirmations } = this.terms;
    return provider.withTxProof({ ...order, confirmations }, async (proof) => {
      if (proof.proof === proof.bareProof) {
        const args = [proof.rawTx, proof.proof, confirmations] as const;
        await readContract(client, {
          address: this.relay.address,
          abi: bitcoinRelayAbi,
          functionName: "verifyTx",
          args,
        });
      }
      const receipt = await this.send(wallet, await encode(proof), order);
      const done = parseEventLogs({ abi, eventName: ["Minted", "Burned"], logs: this.ownLogs(receipt) });
      if (done.length > 0) return receipt;
      throw new GrubrelayError(
        "NotReplicated",
        `Block ${proof.height} lost its replica, so nothing was done. Try again.`,
      );
    });
  }

  private async mintCall({ rawTx, proof }: TxProof, recipient: Address, order: MintOrder): Promise<Hex> {
    const issued = await this.addresses?.depositsIn(rawTx, recipient, order);
    if (issued?.length)
      return encodeFunctionData({ abi: walletTokenAbi, functionName: "mintDeposits", args: [rawTx, proof, issued] });
    const only = order.vout;
    const payments = paymentsIn(rawTx, this.terms, recipient).filter(({ vout }) => only === undefined || vout === only);
    if (issued || payments.length === 0) {
      throw new GrubrelayError("badInput", `That transaction pays no deposit for ${recipient}.`);
    }
    const indices = payments.flatMap(({ vout, sats }) =>
      vout !== undefined && sats > this.terms.depositFee ? vout : [],
    );
    if (indices.length > 0) {
      const { hints } = deriveDepositScript(this.terms, recipient);
      const deposits = indices.map((index) => ({ index, recipient, hints }));
      return encodeFunctionData({ abi, functionName: "mintOutputs", args: [rawTx, proof, deposits] });
    }
    if (payments.every(({ vout }) => vout !== undefined)) {
      throw new GrubrelayError("BelowDepositFee", "The payment is no more than the deposit fee, so it mints nothing.");
    }
    return encodeFunctionData({ abi, functionName: "mint", args: [rawTx, proof] });
  }

  private send(wallet: Wallet, data: Hex, options?: SendOptions): Promise<TransactionReceipt> {
    return send(this.connection.client, wallet, { chainId: this.terms.chainId, to: this.terms.token, data }, options);
  }

  private ownLogs(receipt: TransactionReceipt) {
    return receipt.logs.filter((log) => isAddressEqual(log.address, this.terms.token));
  }

  private addressOf(script: Hex): string {
    return addressOf(script, this.relay.network) ?? script;
  }
}

import * as v from "valibot";
import { type Address, hexToBytes } from "viem";
import { type BitcoinHash, parseHash } from "./bitcoin/hash.js";
import { type Outpoint, spends } from "./bitcoin/transaction.js";
import { GrubrelayError, hasCode } from "./error.js";
import { explained } from "./explain.js";
import { checkHeaderProof, checkTxProof, type HeaderProof, type TxProof } from "./proof.js";
import * as replies from "./replies.js";
import { checkWitness } from "./witness.js";

/** The server gives up on a request after a minute. */
const TIMEOUT_MS = 70_000;
/** A header proof outlives one commit, so it expires twice in a row only while the relay catches up. */
const PROOF_ATTEMPTS = 3;
const DEFAULT_CONFIRMATIONS = 6;
const WHOLE_LISTING = 200;
const HEADER_TIME_OFFSET = 68;

interface ProofQuery {
  /**
   * What the contract will ask for, by default six. An optimistic relay's proof carries that many headers, so one
   * that was fetched for fewer does not verify.
   */
  confirmations?: number;
  /** Include the header's proof even where a replica answers. Otherwise a rollup's provider leaves it out there. */
  whole?: boolean;
}

export interface HeaderQuery extends ProofQuery {
  /** A height or a block hash. */
  block: number | BitcoinHash;
}

export interface TxQuery extends ProofQuery {
  txid: BitcoinHash;
  /** The height of its block. Without it, the provider asks its node's index and searches the last 144 blocks. */
  height?: number;
  /** Also prove the transaction's witness. */
  witness?: boolean;
}

export interface SpendQuery extends Omit<TxQuery, "txid"> {
  outpoint: Outpoint;
}

/** A provider's HTTP API. Every reply is checked for its shape, and a proof for being about what was asked. */
export class Provider {
  private readonly base: URL;

  /** @param url Where the daemon listens, such as `http://127.0.0.1:8339`. */
  constructor(url: string | URL) {
    const base = /^https?:\/\/[^/]/i.test(String(url)) && URL.canParse(url) ? new URL(url) : undefined;
    if (!base || base.username || base.password) {
      throw new GrubrelayError("badInput", "Write the provider's URL as http://HOST:PORT, without a password.");
    }
    base.pathname = base.pathname.replace(/\/*$/, "/v1/");
    this.base = base;
  }

  /** What the provider's last step saw, on its word. */
  status(): Promise<replies.Status> {
    return this.ask("status", replies.status);
  }

  /** The time in a block's header, on the provider's word. */
  async blockTime(height: number): Promise<Date> {
    const { header } = await this.ask(`headers/${height}`, replies.header);
    return new Date(new DataView(hexToBytes(header).buffer).getUint32(HEADER_TIME_OFFSET, true) * 1000);
  }

  /** Fetches the proof of a block. It expires with the relay's second commit from now. */
  async headerProof({ block, confirmations, whole }: HeaderQuery): Promise<HeaderProof> {
    const id = typeof block === "number" ? block : parseHash(block);
    const reply = await this.ask(`headers/${id}/proof?${given({ confirmations, whole })}`, replies.headerProof);
    return checkHeaderProof(reply, id);
  }

  /** Fetches the proof of a transaction. It expires as its block's does. */
  async txProof(query: TxQuery): Promise<TxProof> {
    const { height, confirmations, whole } = query;
    const txid = parseHash(query.txid);
    const parameters = given({ height, confirmations, whole, witness: query.witness });
    const reply = await this.ask(`transactions/${txid}/proof?${parameters}`, replies.txProof);
    const proof = checkTxProof(reply, txid, height);
    return query.witness ? { ...proof, witness: checkWitness(reply) } : proof;
  }

  /** Fetches the proof of the transaction that spends an outpoint, from the last 144 blocks or the one at `height`. */
  async spendProof({ outpoint, ...query }: SpendQuery): Promise<TxProof> {
    const path = `outpoints/${parseHash(outpoint.txid)}:${outpoint.vout}/spend?${given({ height: query.height })}`;
    const proof = await this.txProof({ ...query, ...(await this.ask(path, replies.spend)) });
    if (spends(proof.rawTx, outpoint)) return proof;
    throw new GrubrelayError("badReply", "The provider named a transaction that does not spend that outpoint.");
  }

  /** Calls `use` with a block's proof, and again with a whole one if that has expired or lost its replica. */
  withHeaderProof<T>(query: HeaderQuery, use: (proof: HeaderProof) => Promise<T>): Promise<T> {
    return withFreshProof(query, (whole) => this.headerProof({ ...query, whole }), use);
  }

  /** Calls `use` with a transaction's proof, and again with a whole one if that has expired or lost its replica. */
  withTxProof<T>(query: TxQuery, use: (proof: TxProof) => Promise<T>): Promise<T> {
    return withFreshProof(query, (whole) => this.txProof({ ...query, whole }), use);
  }

  /** Asks the provider to look for payments to an account's deposit address, and returns the address that it derived. */
  async watch(token: Address, account: Address): Promise<string> {
    return (await this.ask(`tokens/${token}/accounts/${account}`, replies.registration, "POST")).address;
  }

  /** Asks for one of a wallet token's addresses, on the provider's word. `Token.requestAddress` checks it. */
  async assignment(token: Address, account: Address): Promise<replies.Assignment> {
    return (await this.ask(`tokens/${token}/accounts/${account}`, replies.assigned, "POST")).assignment;
  }

  /** An account's payments and redemptions, on the provider's word. `Token` checks them against the chain. */
  async listing(token: Address, account: Address, limit?: number): Promise<replies.Listing> {
    try {
      return await this.ask(`tokens/${token}/accounts/${account}?${given({ limit })}`, replies.listing);
    } catch (error) {
      if (!hasCode(error, "noRoute")) throw error;
    }
    // An older daemon lists only the whole token.
    const all = await this.ask(`tokens/${token}?limit=${WHOLE_LISTING}`, replies.listing);
    const own = ({ recipient }: replies.Payment) => recipient?.toLowerCase() === account.toLowerCase();
    return { ...all, deposits: all.deposits.filter(own), refused: all.refused.filter(own) };
  }

  /** Custody's coins as the provider's Bitcoin node counts them. No contract can check this. */
  reserves(token: Address): Promise<replies.Reserves> {
    return this.ask(`tokens/${token}/reserves`, replies.reserves).catch((error: unknown) => {
      throw hasCode(error, "noRoute") ? new GrubrelayError("noRoute", "The provider does not count reserves.") : error;
    });
  }

  private async ask<T>(path: string, shape: v.GenericSchema<unknown, T>, method = "GET"): Promise<T> {
    const { host } = this.base;
    const request = { method, signal: AbortSignal.timeout(TIMEOUT_MS) };
    const response = await fetch(new URL(path, this.base), request).catch((cause: unknown) => {
      throw new GrubrelayError("unavailable", `The provider at ${host} does not answer.`, { cause });
    });
    const body: unknown = await response.json().catch(() => undefined);
    if (response.ok) {
      const reply = v.safeParse(shape, body);
      if (reply.success) return reply.output;
      const field = v.getDotPath(reply.issues[0]) ?? "body";
      throw new GrubrelayError("badReply", `The provider at ${host} sent a reply with a malformed ${field}.`);
    }
    const failure = v.safeParse(replies.failure, body);
    if (failure.success) throw new GrubrelayError(failure.output.code, `The provider says: ${failure.output.error}.`);
    throw response.status >= 500 || response.status === 429
      ? new GrubrelayError("unavailable", `The provider at ${host} does not answer (HTTP ${response.status}).`)
      : new GrubrelayError("badReply", `${host} does not answer as a provider does (HTTP ${response.status}).`);
  }
}

/** A query string of the parameters that are neither absent nor zero. */
function given(parameters: Record<string, number | boolean | undefined>): URLSearchParams {
  return new URLSearchParams(Object.entries(parameters).flatMap(([name, n]) => (n ? [[name, String(n)]] : [])));
}

async function withFreshProof<P extends { confirmations: number }, T>(
  { confirmations = DEFAULT_CONFIRMATIONS, whole = false }: ProofQuery,
  fetchProof: (whole: boolean) => Promise<P>,
  use: (proof: P) => Promise<T>,
): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    const proof = await fetchProof(whole || attempt > 1);
    try {
      return await explained(use(proof));
    } catch (error) {
      // An optimistic relay falls back from an expired proof on a replica, which may have fewer confirmations.
      const fellBack = hasCode(error, "TooFewConfirmations") && proof.confirmations >= confirmations;
      if (attempt === PROOF_ATTEMPTS || !(fellBack || hasCode(error, "HeaderNotProven", "NotReplicated"))) throw error;
    }
  }
}

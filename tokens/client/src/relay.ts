import type { Address, Client } from "viem";
import { readContract } from "viem/actions";
import { bitcoinRelayAbi, optimisticRelayAbi, powRelayAbi } from "./abi.js";
import { type Network, networkOf } from "./bitcoin/network.js";
import { hasCode } from "./error.js";
import { explain, explained, ifSupported } from "./explain.js";
import type { TxProof } from "./proof.js";
import type { Provider, TxQuery } from "./provider.js";

/** Whom a relay believes about Bitcoin. */
export type Trust =
  { mode: "pow" } | { mode: "owner"; owner: Address } | { mode: "optimistic"; challengeWindow: number };

const NO_LIMIT = 2 ** 32 - 1;

/** A deployed contract, the viem client that reads it, and the provider of its proofs. */
export interface Connection {
  client: Client;
  address: Address;
  provider: Provider;
}

/** A header relay on chain. */
export class Relay {
  private constructor(
    private readonly connection: Connection,
    readonly network: Network,
  ) {}

  static async attach(connection: Connection): Promise<Relay> {
    const { client, address } = connection;
    const genesis = await explained(
      readContract(client, { address, abi: bitcoinRelayAbi, functionName: "genesisHash" }),
    );
    return new Relay(connection, networkOf(genesis));
  }

  get address(): Address {
    return this.connection.address;
  }

  /** The height of the best block that contracts can read. */
  tipHeight(): Promise<number> {
    const { client, address } = this.connection;
    return explained(readContract(client, { address, abi: bitcoinRelayAbi, functionName: "tipHeight" }));
  }

  async trust(): Promise<Trust> {
    const { client, address } = this.connection;
    const window = await ifSupported(
      readContract(client, { address, abi: optimisticRelayAbi, functionName: "CHALLENGE_WINDOW" }),
    );
    if (window !== undefined) return { mode: "optimistic", challengeWindow: Number(window) };
    const contract = { address, abi: powRelayAbi };
    if (await explained(readContract(client, { ...contract, functionName: "checksProofOfWork" }))) {
      return { mode: "pow" };
    }
    return { mode: "owner", owner: await explained(readContract(client, { ...contract, functionName: "owner" })) };
  }

  /** A sentence on why a block does not meet a consumer's demand for now, if it does not. 0 demands nothing. */
  async unmet(
    height: number,
    { confirmations, maxTipAge, minStanding }: { confirmations: number; maxTipAge: number; minStanding: number },
  ): Promise<string | undefined> {
    if (maxTipAge === 0 && minStanding === 0) return undefined;
    const { client, address } = this.connection;
    const args = [height, confirmations, { maxTipAge: maxTipAge || NO_LIMIT, minStanding }] as const;
    try {
      await readContract(client, { address, abi: powRelayAbi, functionName: "requireFresh", args });
      return undefined;
    } catch (error) {
      const failure = explain(error);
      if (hasCode(failure, "TipTooOld", "NotSettled", "TooFewConfirmations")) return failure.message;
      throw failure;
    }
  }

  /** Has the contract check, at no cost, that a transaction is in Bitcoin's best chain with these confirmations. */
  verifyTx(query: TxQuery & { confirmations: number }): Promise<TxProof> {
    const { client, address, provider } = this.connection;
    return provider.withTxProof(query, async (proof) => {
      await readContract(client, {
        address,
        abi: bitcoinRelayAbi,
        functionName: "verifyTx",
        args: [proof.rawTx, proof.proof, query.confirmations],
      });
      return proof;
    });
  }
}

import {
  type Address,
  type Client,
  concat,
  type Hex,
  hexToNumber,
  isAddressEqual,
  keccak256,
  numberToHex,
  recoverTypedDataAddress,
  size,
  slice,
} from "viem";
import { readContract } from "viem/actions";
import { walletTokenAbi as abi } from "../abi.js";
import { parseAddress } from "../bitcoin/address.js";
import { outputsOf } from "../bitcoin/transaction.js";
import { GrubrelayError } from "../error.js";
import { explained } from "../explain.js";
import type { Connection, Relay } from "../relay.js";
import type { Assignment, Payment, Status } from "../replies.js";
import { type Controls, readControls, unlessZero } from "./controls.js";
import type { Terms } from "./terms.js";

/** An address of custody's wallet that has been checked to be a recipient's. */
export interface Assigned {
  script: Hex;
  /** Until the token has recorded it, the assigner could give it to someone else. */
  recorded: boolean;
  /** What `record` and a first mint take. IWalletToken.sol has the format. */
  packed: Hex;
}

const refuse = (what: string) => new GrubrelayError("badReply", `The provider gave ${what}. Do not pay it.`);

function rootOf({ index, script, proof }: Assignment): Hex {
  const leaf = keccak256(concat([numberToHex(index, { size: 4 }), keccak256(script)]));
  return proof.reduce((node, sibling) => keccak256(concat(node < sibling ? [node, sibling] : [sibling, node])), leaf);
}

/** Refuses an address unless a payment to it would mint to the recipient. `holder` is whose the token has recorded it as. */
export async function checkAssignment(
  assignment: Assignment,
  recipient: Address,
  terms: Pick<Terms, "name" | "chainId" | "token">,
  { assigner, ranges, holder }: Pick<Controls, "assigner" | "ranges"> & { holder?: Address },
): Promise<Assigned> {
  const { range, index, script, signature, proof } = assignment;
  if (ranges[range]?.root !== rootOf(assignment)) throw refuse("an address that is not among the token's");
  if (ranges[range].retired) throw refuse("an address of custody's earlier keys");
  if (holder && !isAddressEqual(holder, recipient)) throw refuse("an address that is another account's");
  const signer = await recoverTypedDataAddress({
    domain: { name: terms.name, version: "1", chainId: terms.chainId, verifyingContract: terms.token },
    types: {
      Assignment: [
        { name: "range", type: "uint16" },
        { name: "index", type: "uint32" },
        { name: "account", type: "address" },
      ],
    },
    primaryType: "Assignment",
    message: { range, index, account: recipient },
    signature,
  }).catch(() => undefined);
  if (!holder && signer !== assigner) throw refuse("an address that the token's assigner did not give you");
  const numbers = [numberToHex(range, { size: 2 }), numberToHex(index, { size: 4 })];
  return { script, recorded: holder !== undefined, packed: concat([...numbers, recipient, signature, ...proof]) };
}

/**
 * Returns Bitcoin's height, and refuses while that is below a range's start, which a relay's false height can put far
 * ahead. So the relay's word counts only if the provider has none from its node.
 */
export async function checkStarted(
  start: number,
  provider: { status(): Promise<Pick<Status, "bitcoinHeight">> },
  relay: Pick<Relay, "tipHeight">,
): Promise<number> {
  const status = await provider.status().catch(() => undefined);
  const height = status?.bitcoinHeight || (await relay.tipHeight());
  if (height >= start) return height;
  const wait = `Wait for Bitcoin block ${start}; the last one known is ${height}.`;
  throw new GrubrelayError("notStarted", `The token's new deposit addresses do not mint yet. ${wait}`);
}

/** Gets deposit addresses from a provider, and believes only the chain about them. */
export class WalletAddresses {
  private readonly given = new Map<Address, Assignment>();
  /** A height that Bitcoin is known to have reached. */
  private reached = 0;

  constructor(
    private readonly connection: Connection,
    private readonly terms: Terms,
    private readonly keys: Address,
    private readonly relay: Relay,
  ) {}

  controls(): Promise<Controls> {
    return readControls(this.connection.client, this.terms.token, this.keys);
  }

  /** Checks anew at each call, since keys and assigners change. The provider is asked again only after a failure. */
  async of(recipient: Address): Promise<Assigned> {
    const { client, provider } = this.connection;
    const assignment = this.given.get(recipient) ?? (await provider.assignment(this.terms.token, recipient));
    this.given.delete(recipient);
    const [controls, holder] = await Promise.all([this.controls(), holderOf(client, this.terms, assignment.script)]);
    const assigned = await checkAssignment(assignment, recipient, this.terms, { ...controls, holder });
    const start = controls.ranges[assignment.range]?.startHeight ?? 0;
    if (start > this.reached) this.reached = await checkStarted(start, provider, this.relay);
    this.given.set(recipient, assignment);
    return assigned;
  }

  /** The number of a payment's range, or undefined if its address is neither recorded nor assigned. */
  async rangeOf({ address, assignment }: Payment): Promise<number | undefined> {
    if (assignment && size(assignment) >= 2) return hexToNumber(slice(assignment, 0, 2));
    if (!address) return undefined;
    const { client } = this.connection;
    const script = parseAddress(address, this.relay.network);
    if (!(await holderOf(client, this.terms, script))) return undefined;
    const args = [keccak256(script)] as const;
    return explained(readContract(client, { address: this.terms.token, abi, functionName: "rangeOf", args }));
  }

  /** The outputs of a transaction that `mintDeposits` is to mint: the one named, or those to the present address. */
  async depositsIn(rawTx: Hex, recipient: Address, { vout, assignment }: { vout?: number; assignment?: Hex }) {
    const named =
      vout === undefined
        ? undefined
        : await paidTo(this.connection.client, this.terms, rawTx, recipient, { vout, assignment });
    if (vout !== undefined && named !== undefined) return [{ index: vout, assignment: assignment ?? "0x" }] as const;
    const { script, packed } = await this.of(recipient);
    return outputsOf(rawTx).flatMap((output, index) =>
      output.script === script && output.sats > this.terms.depositFee && (vout ?? index) === index
        ? { index, assignment: packed }
        : [],
    );
  }
}

async function holderOf(client: Client, { token: address }: Terms, script: Hex): Promise<Address | undefined> {
  return unlessZero(
    await explained(readContract(client, { address, abi, functionName: "accountOf", args: [keccak256(script)] })),
  );
}

/** What an output pays, if it is the recipient's by the token's record or else by an assignment, which the mint checks. */
export async function paidTo(
  client: Client,
  terms: Terms,
  rawTx: Hex,
  recipient: Address,
  { vout, assignment }: { vout?: number; assignment?: Hex },
): Promise<bigint | undefined> {
  const output = vout === undefined ? undefined : outputsOf(rawTx)[vout];
  if (!output) return undefined;
  const assignee = assignment && size(assignment) >= 26 ? slice(assignment, 6, 26) : undefined;
  const holder = (await holderOf(client, terms, output.script)) ?? assignee;
  return holder && isAddressEqual(holder, recipient) ? output.sats : undefined;
}

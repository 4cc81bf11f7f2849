// Compares this package with Go, and so with btcd. A test of relay/api writes the input: for each block, a line
// with a provider's reply for each of its transactions, and their proofs as one batch.
import assert from "node:assert/strict";
import { createInterface } from "node:readline";
import * as v from "valibot";
import type { Hex } from "viem";
import { factsOf, type Input, shareProofs, spends } from "../src/index.js";
import { checkTxProof } from "../src/proof.js";
import * as replies from "../src/replies.js";
import { checkWitness } from "../src/witness.js";

interface Reply {
  txid: string;
  blockTime: number;
  transaction: { version: number; lockTime: number; inputs: Input[]; outputs: { sats: number; script: Hex }[] };
  witness?: { stacks: Hex[][]; proof: Hex };
}

function compare(reply: Reply) {
  const parts = v.parse(replies.txProof, reply);
  const proof = checkTxProof(parts, reply.txid);
  const outputs = reply.transaction.outputs.map(({ sats, script }) => ({ sats: BigInt(sats), script }));
  assert.deepEqual(factsOf(proof.rawTx), { ...reply.transaction, outputs });
  assert.equal(proof.blockTime, reply.blockTime);
  assert.ok(reply.transaction.inputs.slice(-1).every((input) => spends(proof.rawTx, input)));
  if (!parts.witness) return proof;
  assert.deepEqual(checkWitness(parts), { stacks: reply.witness?.stacks, proof: reply.witness?.proof });
  if (parts.index % 100 === 1) {
    parts.witness.stacks[0]?.push("0x");
    assert.throws(() => checkWitness(parts), { code: "badReply" });
  }
  return proof;
}

let compared = 0;
for await (const line of createInterface({ input: process.stdin })) {
  const block: { replies: Reply[]; shared: Hex[] } = JSON.parse(line);
  assert.deepEqual(shareProofs(block.replies.map(compare)), block.shared);
  compared += block.replies.length;
}
process.stdout.write(String(compared));

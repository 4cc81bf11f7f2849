// Compares the transaction parser with btcd on altered bytes. A test of relay/api writes the input: a line for each,
// with what btcd read of it, if anything.
import assert from "node:assert/strict";
import { createInterface } from "node:readline";
import type { Hex } from "viem";
import { factsOf, type Input } from "../src/index.js";

interface Reading {
  rawTx: Hex;
  facts: { version: number; lockTime: number; inputs: Input[]; outputs: { script: Hex }[] | null } | null;
  sats: string[] | null;
}

let compared = 0;
for await (const line of createInterface({ input: process.stdin })) {
  const { rawTx, facts, sats }: Reading = JSON.parse(line);
  if (facts) {
    const outputs = (facts.outputs ?? []).map(({ script }, i) => ({ sats: BigInt(sats?.[i] ?? -1), script }));
    assert.deepEqual(factsOf(rawTx), { ...facts, outputs });
  } else {
    assert.throws(() => factsOf(rawTx), { code: "badInput" }, rawTx);
  }
  compared++;
}
process.stdout.write(String(compared));

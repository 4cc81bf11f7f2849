import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import type { Address, Hex } from "viem";
import { addressOf, deriveDepositScript, networks, parseAddress } from "../src/index.js";

interface Vector {
  chainId: number;
  token: Address;
  recipient: Address;
  threshold: number;
  keys: string[];
  key: string;
  candidate: number;
  hints: Hex[];
  witnessScript: string;
  network: string;
  address: string;
}

test("deposit addresses match the vectors that Go and Solidity are held to", () => {
  const file = new URL("../../../contracts/testdata/deposit-addresses.json", import.meta.url);
  const vectors: Vector[] = JSON.parse(readFileSync(file, "utf8"));
  assert.equal(new Set(vectors.map(({ candidate }) => candidate)).size, 3);
  for (const vector of vectors) {
    const network = networks.find(({ name }) => name === vector.network);
    assert.ok(network);
    const derived = deriveDepositScript(
      { ...vector, keys: vector.keys.map((key): Hex => `0x${key}`) },
      vector.recipient,
    );
    assert.equal(derived.key, `0x${vector.key}`);
    assert.deepEqual(derived.hints, vector.hints.map(BigInt));
    assert.equal(derived.witnessScript, `0x${vector.witnessScript}`);
    assert.equal(addressOf(derived.script, network), vector.address);
    assert.equal(parseAddress(vector.address, network), derived.script);
  }
});

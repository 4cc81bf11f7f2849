import assert from "node:assert/strict";
import { test } from "node:test";
import { type Address, concat, type Hex, keccak256, pad } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import type { Assignment } from "../src/replies.js";
import { checkAssignment, checkStarted } from "../src/token/wallet-addresses.js";

const [assigner, stranger] = [privateKeyToAccount(pad("0x01")), privateKeyToAccount(pad("0x02"))];
const recipient: Address = pad("0x11", { size: 20 });
const terms = { name: "Token", chainId: 1, token: pad("0x22", { size: 20 }) };
const script = concat(["0x0014", pad("0x33", { size: 20 })]);
const sibling = pad("0x01");
const range = {
  root: keccak256(concat([sibling, keccak256(concat(["0x00000005", keccak256(script)]))])),
  custodyScript: "0x" as const,
  startHeight: 0,
};

const signedBy = (signer: typeof assigner, account: Address): Promise<Hex> =>
  signer.signTypedData({
    domain: { name: terms.name, version: "1", chainId: 1, verifyingContract: terms.token },
    types: {
      Assignment: [
        { name: "range", type: "uint16" },
        { name: "index", type: "uint32" },
        { name: "account", type: "address" },
      ],
    },
    primaryType: "Assignment",
    message: { range: 0, index: 5, account },
  });

test("an issued address is believed only if the token would mint it to the recipient", async () => {
  const genuine = { range: 0, index: 5, script, proof: [sibling], signature: await signedBy(assigner, recipient) };
  const check = (change: Partial<Assignment>, chain: Partial<Parameters<typeof checkAssignment>[3]> = {}) =>
    checkAssignment({ ...genuine, ...change }, recipient, terms, {
      assigner: assigner.address,
      ranges: [range],
      ...chain,
    });

  assert.equal((await check({})).recorded, false);
  assert.equal((await check({}, { holder: recipient, assigner: stranger.address })).recorded, true);
  await assert.rejects(check({ script: `${script}00` }), /not among the token's/);
  await assert.rejects(check({ index: 6 }), /not among the token's/);
  await assert.rejects(check({ range: 1 }), /not among the token's/);
  const retired = { endHeight: 1, closesAt: new Date(), closed: false };
  await assert.rejects(check({}, { ranges: [{ ...range, retired }] }), /earlier keys/);
  await assert.rejects(check({}, { holder: stranger.address }), /another account's/);
  await assert.rejects(check({ signature: await signedBy(stranger, recipient) }), /did not give you/);
  await assert.rejects(check({ signature: await signedBy(assigner, stranger.address) }), /did not give you/);
});

test("an address is withheld until Bitcoin reaches its start, by the provider's node or else by the relay", async () => {
  const node = (bitcoinHeight: number) => ({ status: async () => ({ bitcoinHeight }) });
  const down = { status: () => Promise.reject(new Error("down")) };
  const relay = (height: number) => ({ tipHeight: async () => height });
  const refusal = { code: "notStarted", message: /Wait for Bitcoin block 200; the last one known is 199/ };

  await assert.rejects(checkStarted(200, node(199), relay(200)), refusal);
  await assert.rejects(checkStarted(200, down, relay(199)), refusal);
  assert.equal(await checkStarted(200, node(200), relay(150)), 200);
  assert.equal(await checkStarted(200, down, relay(200)), 200);
  assert.equal(await checkStarted(200, node(0), relay(200)), 200);
});

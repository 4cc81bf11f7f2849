import assert from "node:assert/strict";
import { test } from "node:test";
import { encodeErrorResult, zeroAddress } from "viem";
import {
  addressOf,
  explain,
  networks,
  outputsOf,
  parseAddress,
  parseBitcoin,
  parseRecipient,
  peggedTokenAbi,
} from "../src/index.js";

const badInput = { code: "badInput" };

test("an amount is read exactly or refused", () => {
  assert.deepEqual([" 0.015 ", ".5", "2.", "0.000000010"].map(parseBitcoin), [
    1_500_000n,
    50_000_000n,
    200_000_000n,
    1n,
  ]);
  for (const text of ["", ".", "1,000", "-1", "1e3", "0.000000001", "21000001"]) {
    assert.throws(() => parseBitcoin(text), badInput, text);
  }
});

test("a Bitcoin address gives its script only on its own network", () => {
  const [mainnet] = networks;
  assert.ok(mainnet);
  for (const [address, script] of [
    ["BC1QW508D6QEJXTDG4Y5R3ZARVARY0C5XW7KV8F3T4", "0x0014751e76e8199196d454941c45d1b3a323f1433bd6"],
    ["1A1zP1eP5QGefi2DMPTfTL5SLmv7DivfNa", "0x76a91462e907b15cbf27d5425399ebf6f0fb50ebb88f1888ac"],
    [
      "bc1p0xlxvlhemja6c4dqv22uapctqupfhlxm9h8z3k2e72q4k9hcz7vqzk5jj0",
      "0x512079be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798",
    ],
  ] as const) {
    assert.equal(parseAddress(address, mainnet), script);
    assert.throws(() => parseAddress(`${address.slice(0, -1)}2`, mainnet), badInput);
  }
  assert.throws(() => parseAddress("bcrt1qw508d6qejxtdg4y5r3zarvary0c5xw7kygt080", mainnet), /another Bitcoin network/);
  // BIP 350: version 0 with the checksum of later versions.
  assert.throws(() => parseAddress("bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kemeawh", mainnet), badInput);
});

test("only the five scripts that the token pays have an address", () => {
  const [mainnet] = networks;
  assert.ok(mainnet);
  const hash = "751e76e8199196d454941c45d1b3a323f1433bd6";
  // Data, a later witness version, an anchor, and a hash that is pushed the long way.
  for (const script of ["0x", "0x6a00", `0x5214${hash}`, "0x51024e73", `0x004c14${hash}`] as const) {
    assert.equal(addressOf(script, mainnet), undefined, script);
  }
  // BIP 350's valid addresses of later versions and other lengths.
  for (const address of ["BC1SW50QGDZ25J", "bc1zw508d6qejxtdg4y5r3zarvaryvaxxpcs", "bc1pfeessrawgf"]) {
    assert.throws(() => parseAddress(address, mainnet), badInput, address);
  }
});

test("a transaction's outputs are read whole or not at all", () => {
  const body = `01${"ab".repeat(36)}00ffffffff01e8030000000000000151`;
  assert.deepEqual(outputsOf(`0x02000000${body}00000000`), [{ sats: 1000n, script: "0x51" }]);
  for (const rest of [`${body}000000`, `${body}0000000000`, `0001${body}010000000000`, "000000000000"]) {
    assert.throws(() => outputsOf(`0x02000000${rest}`), badInput, rest);
  }
});

test("a recipient that could lose a deposit is refused", () => {
  const account = "0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed";
  const terms = { token: "0x31a25446cbe05afaa95256f475ce876504a6e7c8" } as const;
  assert.equal(parseRecipient(terms, ` ${account.toLowerCase()} `), account);
  for (const text of [account.replace("aA", "aa"), account.slice(0, -1), zeroAddress, terms.token]) {
    assert.throws(() => parseRecipient(terms, text), badInput, text);
  }
});

test("reverts and refusals become sentences, however a wallet nests them", () => {
  const data = encodeErrorResult({ abi: peggedTokenAbi, errorName: "BelowDust", args: [1n, 294n] });
  const revert = explain(new Error("Internal JSON-RPC error", { cause: { data: { originalError: { data } } } }));
  assert.equal(revert.code, "BelowDust");
  assert.match(revert.message, /at least 0.00000294 BTC/);
  assert.equal(explain({ cause: { code: 4001 } }).code, "refused");
});

test("a payment link is read as its address, unless it asks for more", () => {
  const [mainnet] = networks;
  assert.ok(mainnet);
  const address = "bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t4";
  for (const link of [`bitcoin:${address}`, `bitcoin:${address}?label=x`.toUpperCase()]) {
    assert.equal(parseAddress(link, mainnet), parseAddress(address, mainnet));
  }
  for (const link of ["bitcoin:?lno=lno1", `bitcoin:${address}?req-pop=x`]) {
    assert.throws(() => parseAddress(link, mainnet), /more than a plain payment/);
  }
});

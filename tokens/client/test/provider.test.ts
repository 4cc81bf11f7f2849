import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { type TestContext, test } from "node:test";
import { concat, createPublicClient, custom, encodeErrorResult, type Hex, pad, parseAbi, sha256 } from "viem";
import { bitcoinRelayAbi, explain, optimisticRelayAbi, outputsOf, Provider, toExplorerOrder } from "../src/index.js";

const hash256 = (data: Hex) => sha256(sha256(data));
const zeros = (size: number) => pad("0x", { size });

const rawTx = concat(["0x0200000001", zeros(41), "0x01", "0x8813000000000000", "0x0151", zeros(4)]);
const txid = toExplorerOrder(hash256(rawTx));
const sibling = hash256("0x01");
const header = concat([zeros(36), hash256(concat([sibling, hash256(rawTx)])), zeros(12)]);
const genuine = {
  rawTx,
  header,
  height: 7,
  index: 1,
  branch: [toExplorerOrder(sibling)],
  confirmations: 6,
  headerProof: "0xaa",
};

/** A provider that gives these replies in turn, and then the last for ever. */
async function serve(t: TestContext, ...replies: object[]): Promise<Provider & { asked: string[] }> {
  const asked: string[] = [];
  const server = createServer((request, response) => {
    asked.push(request.url ?? "");
    response.setHeader("Connection", "close");
    response.end(JSON.stringify(replies.length > 1 ? replies.shift() : replies[0]));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close());
  return Object.assign(new Provider(`http://127.0.0.1:${(server.address() as AddressInfo).port}`), { asked });
}

test("a proof is packed from the parts that were checked", async (t) => {
  const proof = await (await serve(t, { ...genuine, proof: "0xbad0" })).txProof({ txid });
  assert.equal(proof.proof, concat(["0x000000070000000101000000", header, sibling, "0xaa"]));
  assert.deepEqual(outputsOf(proof.rawTx), [{ sats: 5000n, script: "0x51" }]);
});

test("a proof of something else, or of the wrong shape, is refused", async (t) => {
  for (const lie of [{ rawTx: `${rawTx}00` }, { index: 0 }, { height: 8 }, { header: "0x00" }, { branch: null }]) {
    const provider = await serve(t, { ...genuine, ...lie });
    await assert.rejects(provider.txProof({ txid, height: 7 }), { code: "badReply" }, JSON.stringify(lie));
  }
});

test("an expired proof is fetched again, but not for ever", async (t) => {
  const expired = { data: encodeErrorResult({ abi: bitcoinRelayAbi, errorName: "HeaderNotProven", args: [7] }) };
  const provider = await serve(t, genuine, { ...genuine, headerProof: "0xbb" });
  const used = await provider.withTxProof({ txid }, async ({ proof }) =>
    proof.endsWith("aa") ? Promise.reject(expired) : proof,
  );
  assert.ok(used.endsWith("bb"));
  await assert.rejects(
    provider.withTxProof({ txid }, () => Promise.reject(expired)),
    { code: "HeaderNotProven" },
  );
});

test("a proof is asked for with its confirmations, and must be of the block that was named", async (t) => {
  const provider = await serve(t, genuine);
  await provider.txProof({ txid, confirmations: 9 });
  const { hash } = await provider.headerProof({ block: 7, confirmations: 12 });
  await provider.headerProof({ block: hash });
  assert.deepEqual(provider.asked, [
    `/v1/transactions/${txid}/proof?confirmations=9`,
    "/v1/headers/7/proof?confirmations=12",
    `/v1/headers/${hash}/proof`,
  ]);
  await assert.rejects(provider.headerProof({ block: 8 }), { code: "badReply" });
});

test("too few confirmations mean an expired proof only if the proof had enough", async (t) => {
  const few = {
    data: encodeErrorResult({ abi: optimisticRelayAbi, errorName: "TooFewConfirmations", args: [3n, 6n] }),
  };
  for (const [confirmations, attempts] of [
    [6, 3],
    [7, 1],
  ]) {
    const provider = await serve(t, genuine);
    const refused = provider.withHeaderProof({ block: 7, confirmations }, () => Promise.reject(few));
    await assert.rejects(refused, { code: "TooFewConfirmations" });
    assert.equal(provider.asked.length, attempts);
  }
});

test("a confirmation without work is put in words", () => {
  const data = encodeErrorResult({ abi: optimisticRelayAbi, errorName: "ConfirmationLacksWork", args: [9n] });
  assert.equal(explain({ data }).message, "The proof's block 9 lacks Bitcoin's work. Use another provider.");
});

test("an error of the caller's own contract keeps its name", async (t) => {
  const abi = parseAbi(["function release()", "error TooLate(uint256 time)"]);
  const data = encodeErrorResult({ abi, errorName: "TooLate", args: [7n] });
  const request = () => Promise.reject({ code: 3, message: "execution reverted", data });
  const client = createPublicClient({ transport: custom({ request }, { retryCount: 0 }) });
  const provider = await serve(t, genuine);
  const call = (known: typeof abi | [(typeof abi)[0]]) =>
    provider.withTxProof({ txid }, () =>
      client.simulateContract({ address: zeros(20), abi: known, functionName: "release" }),
    );
  await assert.rejects(call(abi), { code: "TooLate", message: "The contract refused with TooLate(7)." });
  await assert.rejects(call([abi[0]]), { code: "reverted", message: new RegExp(data.slice(0, 10)) });
});

test("a spend is proven only if it spends the outpoint", async (t) => {
  const outpoint = { txid: "00".repeat(32), vout: 0 };
  const provider = await serve(t, { ...genuine, txid });
  assert.equal((await provider.spendProof({ outpoint })).txid, txid);
  assert.deepEqual(provider.asked, [
    `/v1/outpoints/${outpoint.txid}:0/spend`,
    `/v1/transactions/${txid}/proof?height=7`,
  ]);
  await assert.rejects(provider.spendProof({ outpoint: { ...outpoint, vout: 1 } }), { code: "badReply" });
  await assert.rejects(provider.txProof({ txid, witness: true }), { code: "badReply" });
});

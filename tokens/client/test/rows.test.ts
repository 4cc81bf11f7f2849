import assert from "node:assert/strict";
import { test } from "node:test";
import { zeroAddress } from "viem";
import { depositCautions, proceeds, redeemCautions } from "../page/cautions.js";
import { depositRow, type Facts, type Row, redemptionRow } from "../page/rows.js";
import type { Deposit, Listing, Reading, Redemption, Reserves, Trust } from "../src/index.js";
import { withPayout } from "../src/token/payouts.js";

const terms = {
  confirmations: 3,
  depositFee: 10_000n,
  keeperFee: 0n,
  symbol: "gBTC",
  mintLimit: 0n,
  payoutBlocks: 20,
  refundDelay: 86_400,
};
const trusts: Trust[] = [
  { mode: "pow" },
  { mode: "owner", owner: zeroAddress },
  { mode: "optimistic", challengeWindow: 3600 },
];
const keeper = { mints: false, burns: false, onDemand: false };
const usual: Facts = { terms, keeper, fresh: true, minting: { waitSeconds: 0 }, bitcoinHeight: 100 };

const deployments = trusts.flatMap((trust) =>
  [false, true].flatMap((onDemand) =>
    [false, true].map(
      (completes): Facts => ({ ...usual, trust, keeper: { onDemand, mints: completes, burns: completes } }),
    ),
  ),
);

const deposit: Deposit = {
  txid: "aa",
  height: 90,
  sats: 5_000_000n,
  confirmations: 3,
  state: "ready",
  delayedSats: 0n,
};
const redemption: Redemption = {
  id: 1,
  holder: zeroAddress,
  address: "bc1",
  sats: 2_000_000n,
  minimumSats: 500_000n,
  payByHeight: 110,
  state: "open",
  payment: "none",
};
const payout = { txid: "bb", height: 95, confirmations: 3, bitcoinConfirmations: 6 };

function waitsForRelay({ trust, keeper }: Facts): RegExp {
  const who = trust?.mode === "owner" ? "relay's owner to make its" : "relay's";
  const window = trust?.mode === "optimistic" ? ", and then its challenge window of 60 minutes" : "";
  return new RegExp(
    `6 confirmations on Bitcoin, and waits for the ${who} ${keeper.onDemand ? "commit, which it makes on demand" : "next commit"}${window}\\.$`,
  );
}

type Case<T> = [change: Partial<T>, says: RegExp, offer?: Row["offer"], facts?: Partial<Facts>];

function check<T>(base: T, rowOf: (item: T, facts: Facts) => Row, cases: (facts: Facts) => Case<T>[]) {
  for (const deployment of deployments) {
    for (const [change, says, offer, facts] of cases(deployment)) {
      const row = rowOf({ ...base, ...change }, { ...deployment, ...facts });
      assert.match(row.says, says);
      assert.equal(row.offer, offer, row.says);
      const old = rowOf({ ...base, ...change }, { ...deployment, ...facts, fresh: false });
      assert.deepEqual([old.offer, old.tone, old.says], [undefined, "waiting", `When last read: ${row.says}`]);
    }
  }
}

test("what a deposit's row says and offers", () => {
  const delayed = { state: "delayed", delayedSats: 990_000n } as const;
  const paused = { minting: { waitSeconds: 0, pausedUntil: new Date() } };
  const lineAt = (height: number) => ({ minting: { waitSeconds: 0, line: { height, until: new Date() } } });
  const closing = { closesAt: new Date() };
  check<Deposit>(deposit, depositRow, (facts) => [
    [{ state: "confirming", confirmations: 0, bitcoinConfirmations: 2 }, /^It has 2 of 3 confirmations on Bitcoin/],
    [{ state: "confirming", confirmations: 0, bitcoinConfirmations: 6 }, waitsForRelay(facts)],
    [{ state: "confirming", confirmations: 0 }, /confirmations are unknown/],
    [{}, facts.keeper.mints ? /The bridge will mint it/ : /^Ready for you/, "mint"],
    [{ reason: "it is small" }, /has not minted it: it is small/, "mint"],
    [{}, /unknown just now whether the token can mint/, undefined, { minting: undefined }],
    [{}, /paused until .* not lost/, undefined, paused],
    [{}, /held back go first/, undefined, lineAt(89)],
    [{}, /^Ready/, "mint", lineAt(90)],
    [{ obstacle: "Wait." }, /^It cannot be minted yet. Wait/],
    [{ state: "confirming", obstacle: "Wait." }, /^It cannot be minted yet. Wait/],
    [{ ...delayed, obstacle: "Wait." }, /is left. It cannot be minted yet. Wait/],
    [closing, /^Ready.* what is not minted by .* can only be returned/, "mint"],
    [closing, /^Minting is paused(?!.*not lost).* can only be returned/, undefined, paused],
    [{}, /share, is used up for 3 hours/, undefined, { minting: { allowance: 0n, waitSeconds: 10_800 } }],
    [{}, /lets 0.01 BTC of it/, "mint", { minting: { allowance: 1_000_000n, waitSeconds: 0 } }],
    [delayed, /^Minted 0.04 gBTC so far, and 0.0099 gBTC is left. Ready/, "mint"],
    [delayed, /is used up/, undefined, { minting: { allowance: 0n, waitSeconds: 60 } }],
    [{ state: "minted" }, /^Minted 0.0499 gBTC/],
    [{ state: "refused", reason: "it has no marker" }, /^Cannot be minted: it has no marker. Only the custodian/],
    [
      { ...delayed, state: "refused", reason: "its address is closed" },
      /^Minted 0.04 gBTC. The other 0.0099 BTC can no longer be minted: its address is closed. Only the custodian can return/,
    ],
  ]);
});

test("what a redemption's row says and offers", () => {
  const open = ["open", "overdue", "expired", "refundable"] as const;
  check<Redemption>(redemption, redemptionRow, (facts) => [
    [{}, /^A payout of 0.005 BTC is due by block 110, 10 blocks from now\.$/],
    [{ reason: "fees are high" }, /It waits because fees are high/],
    [{}, /Bitcoin's height is unknown/, undefined, { bitcoinHeight: undefined }],
    [{}, /^Not paid by block 110. A refund can start once the relay has block 112/, undefined, { bitcoinHeight: 150 }],
    [{ payment: "unknown" }, /^Requested. The bridge's server has not seen it yet/],
    [{ state: "overdue", payment: "unknown" }, /unknown just now whether you have been paid/],
    [{ state: "overdue" }, /^Not paid by block 110/, "expire"],
    [{ state: "expired", refundAt: new Date() }, /take the tokens back from/],
    [{ state: "refundable" }, /The refund is ready/, "refund"],
    [{ state: "burned", payment: "mined" }, /^You were paid at least 0.005 BTC, and the tokens are burned/],
    [{ state: "refunded" }, /^The tokens were refunded\.$/],
    [{ state: "refunded", payment: "mined" }, /you were also paid/],
    ...open.flatMap((state): Case<Redemption>[] => [
      [{ state, payment: "unknown", reason: "a node is away" }, /unknown just now whether you have been paid: a node/],
      [{ state, payment: "unknown" }, /whether you have been paid/, undefined, { bitcoinHeight: undefined }],
      [{ state, payment: "held" }, /You may have been paid/],
      [{ state, payment: "mined", payout, obstacle: "Wait." }, /^You were paid.* cannot be burned yet. Wait/],
      [{ state, payment: "pending" }, /waits for a Bitcoin block/],
      [{ state, payment: "mined", payout: { ...payout, confirmations: 0 } }, waitsForRelay(facts)],
      [
        { state, payment: "mined", payout },
        facts.keeper.burns ? /^You were paid.*The bridge will burn/ : /^You were paid.*Burn the/,
        "burn",
      ],
    ]),
  ]);
  assert.match(redemptionRow({ ...redemption, state: "burned" }, usual, 600_000n).says, /^You were paid 0.006 BTC/);
});

test("only a provider that has searched can say that a late redemption is unpaid", () => {
  const listing = (state: string, payoutTxid?: string): Listing => ({
    deposits: [],
    refused: [],
    payouts: [],
    pruned: [],
    scannedHeight: 120,
    truncated: false,
    mempoolSeen: true,
    redemptions: [{ id: 1, state, payoutTxid }],
  });
  const listings = [
    undefined,
    { ...listing(""), redemptions: [] },
    listing("unknown"),
    listing("payable"),
    { ...listing("overdue"), mempoolSeen: false },
    listing("overdue"),
    listing("overdue", "bb"),
    listing("paid", "bb"),
  ];
  assert.deepEqual(
    listings.map((each) => withPayout({ ...redemption, state: "overdue" }, each).payment),
    ["unknown", "unknown", "unknown", "unknown", "unknown", "none", "pending", "mined"],
  );
});

test("a depositor is stopped by whatever is wrong or not known now", () => {
  const known = <T>(value: T): Reading<T> => ({ status: "known", value, at: 0 });
  const reserves: Reserves = {
    reservesSats: 1n,
    supplySats: 1n,
    pendingMintSats: 0n,
    pendingBurnSats: 0n,
    returnableSats: 0n,
    surplusSats: 0n,
    shortfallSats: 0n,
    height: 1,
  };
  const well = { terms, keeper, minting: known({ waitSeconds: 0 }), reserves: known(reserves), stall: known("") };
  const stops = (change: Partial<Parameters<typeof depositCautions>[0]>) =>
    depositCautions({ ...well, ...change }).stops.join();
  assert.equal(stops({}), "");
  assert.match(stops({ reserves: known({ ...reserves, shortfallSats: 1n }) }), /short. Do not deposit/);
  assert.match(stops({ reserves: known({ ...reserves, pendingShortfallSats: 1n }) }), /mempool.*Do not deposit/);
  assert.match(
    stops({ reserves: { status: "stale", value: reserves, at: 0, problem: { code: "", message: "" } } }),
    /unknown/,
  );
  assert.match(stops({ minting: { status: "unknown" } }), /unknown/);
  assert.match(stops({ minting: known({ waitSeconds: 0, pausedUntil: new Date() }) }), /paused/);
  assert.match(stops({ stall: known("it is late") }), /stalled/);
  assert.match(stops({ stall: { status: "unknown" } }), /unknown/);
  assert.match(stops({ minting: known({ waitSeconds: 0, line: { height: 1, until: new Date() } }) }), /go first/);
});

test("a redemption's proceeds, deadline and refund are told first", () => {
  assert.match(proceeds("0.02", "0.015").says, /^0.005 BTC will arrive/);
  assert.deepEqual(
    ["0.015", "0.02", "0.0001", ""].map((fee) => proceeds("0.02", fee).warning),
    ["The fee is 75% of the amount.", "The fee leaves nothing to pay.", undefined, undefined],
  );
  const at = (bitcoinHeight?: number) =>
    redeemCautions({ terms, trust: trusts[2], relayHeight: 422, bitcoinHeight, balance: 1n });
  assert.deepEqual(at(437).stops, []);
  assert.match(at(438).stops.join(), /due by block 442, and Bitcoin is at 438/);
  assert.match(at(undefined).stops.join(), /unknown/);
  assert.match(at(437).notes.join(" "), /two transactions of yours: one after about 4 hours, and one 30 hours later/);
});

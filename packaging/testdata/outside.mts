// An outside project's use of @grubrelay/client, against `grubrelay dev --bridge --complete=false`.
import { readFileSync } from "node:fs";
import { Provider, parseBitcoin, Token } from "@grubrelay/client";
import { type Address, createClient, http } from "viem";
import { privateKeyToAccount } from "viem/accounts";

const dev: { bridgeUrl: string; ethUrl: string; keyFile: string; token: Address } = JSON.parse(readFileSync("dev.json", "utf8"));
const account = privateKeyToAccount(`0x${readFileSync(dev.keyFile, "utf8").trim()}`);
const wallet = createClient({ account, transport: http(dev.ethUrl), pollingInterval: 200 });
const token = await Token.attach({ client: wallet, address: dev.token, provider: new Provider(new URL("/", dev.bridgeUrl)) });

await token.watch(account.address);
const { address } = token.depositAddress(account.address);
await fetch(`${dev.bridgeUrl}dev/faucet`, { method: "POST", body: new URLSearchParams({ address, account: account.address }) });
for await (const [deposit] of token.followDeposits(account.address, { intervalMs: 500, signal: AbortSignal.timeout(120_000) })) {
  if (deposit?.state !== "ready") continue;
  await token.mint(wallet, deposit);
  break;
}
await token.redeem(wallet, { sats: parseBitcoin("0.02"), to: "bcrt1qw508d6qejxtdg4y5r3zarvary0c5xw7kygt080" });
const left = await token.balanceOf(account.address);
if (left !== parseBitcoin("0.0799")) throw new Error(`${left} satoshis are left`);
console.log("minted and redeemed");

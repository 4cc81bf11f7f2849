// What only `grubrelay dev --bridge` answers.
import { type Address, http } from "viem";
import { GrubrelayError } from "../src/index.js";
import { route } from "./config.js";
import type { Offer } from "./wallets.js";

/** A wallet for those who have none. The dev server holds its key, and signs without asking. */
export function devWallet(): Offer {
  const { request } = http(route("dev/wallet"), { retryCount: 0 })({});
  const silent = () => {};
  return { info: { rdns: "dev", name: "the dev wallet" }, provider: { request, on: silent, removeListener: silent } };
}

/** Pays a Bitcoin address, and gives an account Ether for gas. It resolves to a sentence that says so. */
export async function faucet(address: string, account: Address): Promise<string> {
  const response = await fetch(route("dev/faucet"), {
    method: "POST",
    body: new URLSearchParams({ address, account }),
  });
  const text = (await response.text()).trim();
  if (!response.ok) throw new GrubrelayError("unavailable", `The faucet failed: ${text}.`);
  return text;
}

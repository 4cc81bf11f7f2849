import { type Address, getAddress } from "viem";
import { GrubrelayError } from "../src/index.js";

/** What the daemon does by itself. */
export interface Keeper {
  mints: boolean;
  burns: boolean;
  /** It commits headers only when they are needed. */
  onDemand: boolean;
}

/** What the daemon says of itself. The terms of a token come from the chain. */
export interface Config {
  chainId: number;
  tokens: { address: Address; symbol: string }[];
  keeper: Keeper;
  pollMs: number;
  /** Only under `grubrelay dev --bridge`. */
  dev?: { rpcUrl: string; payoutAddress: string };
}

const chainNames: Record<number, string> = {
  1: "Ethereum",
  11155111: "Sepolia",
  560048: "Hoodi",
  10: "OP Mainnet",
  11155420: "OP Sepolia",
  8453: "Base",
  84532: "Base Sepolia",
  42161: "Arbitrum One",
  421614: "Arbitrum Sepolia",
};
export const chainName = (id: number): string => chainNames[id] ?? `chain ${id}`;

/** A route beside the page, wherever a reverse proxy has put it. */
export const route = (path: string): string => new URL(path, location.href).href;

async function get(path: string): Promise<Response> {
  return fetch(route(path), { signal: AbortSignal.timeout(30_000) }).catch((cause: unknown) => {
    throw new GrubrelayError("unavailable", "The bridge's server does not answer.", { cause });
  });
}

export async function loadConfig(): Promise<Config> {
  const response = await get("config.json");
  if (!response.ok) throw new GrubrelayError("unavailable", `The bridge's server answers HTTP ${response.status}.`);
  const config: Config = await response.json();
  return { ...config, tokens: config.tokens.map((token) => ({ ...token, address: getAddress(token.address) })) };
}

/** Why the relay is not keeping up with Bitcoin, or "" if it is. */
export async function loadStall(): Promise<string> {
  const response = await get("readyz");
  if (response.ok) return "";
  const fromDaemon = response.status === 503 && response.headers.get("Content-Type")?.startsWith("text/plain");
  if (!fromDaemon) throw new GrubrelayError("unavailable", "The bridge's server does not answer.");
  return (await response.text()).trim();
}

import { formatBitcoin, type Problem } from "../src/index.js";

export const btc = (sats: bigint): string => `${formatBitcoin(sats)} BTC`;

export const count = (n: number, unit: string): string => `${n} ${unit}${n === 1 ? "" : "s"}`;

export function duration(seconds: number): string {
  if (seconds < 120) return count(seconds, "second");
  if (seconds < 7200) return count(Math.round(seconds / 60), "minute");
  return seconds < 172_800 ? count(Math.round(seconds / 3600), "hour") : count(Math.round(seconds / 86_400), "day");
}

export const dated = (time: Date): string => time.toLocaleString([], { dateStyle: "medium", timeStyle: "short" });

export function sentenceFor({ code, message }: Problem): string {
  if (code === "cannotIssue") return "This server cannot give out deposit addresses just now.";
  const fromServer = code === "unavailable" && message.startsWith("The provider");
  return fromServer ? "The bridge's server, or one of its nodes, does not answer." : message;
}

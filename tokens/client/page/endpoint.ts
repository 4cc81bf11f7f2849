import { type Client, createClient, custom, type EIP1193Provider, http, TimeoutError, withTimeout } from "viem";
import { explain } from "../src/index.js";
import { route } from "./config.js";

const WALLET_PATIENCE_MS = 5_000;
/** How long reads avoid a wallet's endpoint that has failed. */
const AVOID_MS = 60_000;

interface Request {
  method: string;
  params?: [{ from?: string }?];
}

/** The server reads the token and its relay, for nobody in particular. */
function serverAnswers({ method, params }: Request): boolean {
  const first: unknown = params?.[0];
  return (method === "eth_call" && !params?.[0]?.from) || (method === "eth_getBlockByNumber" && first === "latest");
}

/** Reads Ethereum through the wallet if there is one on the right chain and it works, and else through the server. */
export function createReader(walletNow: () => EIP1193Provider | undefined): Client {
  const server = http(route("rpc"), { retryCount: 0 })({});
  let avoidUntil = 0;
  const request = async (call: Request): Promise<unknown> => {
    const wallet = walletNow();
    if (!wallet || (serverAnswers(call) && Date.now() < avoidUntil)) return server.request(call);
    try {
      const errorInstance = new TimeoutError({ body: { method: call.method }, url: "wallet" });
      const ask = () => custom(wallet, { retryCount: 0 })({}).request(call);
      return await withTimeout(ask, { timeout: WALLET_PATIENCE_MS, errorInstance });
    } catch (error) {
      if (!serverAnswers(call) || !["unavailable", "unknown"].includes(explain(error).code)) throw error;
      avoidUntil = Date.now() + AVOID_MS;
      return server.request(call);
    }
  };
  // The page may fetch only from its own origin, so a contract may not send it elsewhere.
  const transport = custom({ request }, { retryCount: 0 });
  return createClient({ transport, ccipRead: false, cacheTime: 0, pollingInterval: 1_000 });
}

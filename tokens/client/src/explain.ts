import { decodeErrorResult, type Hex, isHex, size, slice } from "viem";
import { GrubrelayError } from "./error.js";
import { revertAbi, sentenceOf } from "./sentences.js";

/** A wallet's codes for a request that the user turned down, and for a chain that it lacks. */
const USER_REJECTED = 4001;
const UNKNOWN_CHAIN = 4902;
const MAX_NESTING = 12;

/** What viem, wallets and nodes put in their errors, each at its own depth. */
interface Layer {
  name?: unknown;
  code?: unknown;
  message?: unknown;
  shortMessage?: unknown;
  details?: unknown;
  data?: unknown;
  errorName?: unknown;
  args?: unknown;
  cause?: unknown;
  originalError?: unknown;
}

function layersOf(error: unknown, depth = 0): Layer[] {
  if (typeof error !== "object" || error === null || depth > MAX_NESTING) return [];
  const layer: Layer = error;
  return [layer, ...[layer.cause, layer.data, layer.originalError].flatMap((inner) => layersOf(inner, depth + 1))];
}

function decodeRevert(data: Hex, cause: unknown): GrubrelayError | undefined {
  try {
    const { errorName, args } = decodeErrorResult({ abi: revertAbi, data });
    return new GrubrelayError(errorName, sentenceOf(errorName, args), { cause });
  } catch {
    return undefined;
  }
}

/** Turns what viem, a wallet or a contract threw into a code and a sentence. */
export function explain(error: unknown): GrubrelayError {
  if (error instanceof GrubrelayError) return error;
  const layers = layersOf(error);
  const as = (code: string, message: string) => new GrubrelayError(code, message, { cause: error });
  const says = (pattern: RegExp) => layers.some((layer) => pattern.test(`${layer.name} ${layer.message}`));

  for (const { data } of layers) {
    const revert = isHex(data) && decodeRevert(data, error);
    if (revert) return revert;
  }
  // viem has decoded an error of the caller's own contract, by the caller's ABI.
  const own = layers.find(({ errorName }) => typeof errorName === "string");
  if (own) return as(String(own.errorName), `The contract refused with ${own.errorName}(${own.args ?? ""}).`);
  if (layers.some(({ code }) => code === USER_REJECTED)) {
    return as("refused", "You declined the request in the wallet, so nothing was sent.");
  }
  if (layers.some(({ code }) => code === UNKNOWN_CHAIN)) {
    return as("unknownChain", "The wallet does not know the token's chain. Add that to it first.");
  }
  if (says(/already (pending|processing)/i)) {
    return as("walletBusy", "The wallet has a request open. Open the wallet, and answer that first.");
  }
  if (says(/insufficient funds/i)) {
    return as("noEther", "The account has too little Ether to pay for the gas and, on a rollup, the fee for data.");
  }
  if (says(/execution reverted|returned no data/i)) {
    const selector = layers.map(({ data }) => data).find((data) => isHex(data) && size(data) >= 4);
    const reason = isHex(selector)
      ? `with error ${slice(selector, 0, 4)}, which is not in its ABI`
      : "without a reason";
    return as("reverted", `The contract refused ${reason}.`);
  }
  if (says(/^(HttpRequestError|TimeoutError|ResourceUnavailableRpcError|LimitExceededRpcError) /)) {
    return as("unavailable", "The Ethereum endpoint does not answer. Try again in a moment.");
  }
  if (says(/Internal JSON-RPC error|Failed to fetch/i)) {
    return as("unavailable", "The wallet's Ethereum endpoint does not answer. Check the wallet's network settings.");
  }
  // viem's full message quotes the endpoint's URL, which may hold a key.
  const [outer] = layers;
  return as("unknown", String(outer?.details || outer?.shortMessage || outer?.message || error));
}

/** Waits for `work`, and explains its failure. */
export function explained<T>(work: Promise<T>): Promise<T> {
  return work.catch((error: unknown) => Promise.reject(explain(error)));
}

/** The result of a view that older deployments lack, or undefined there. An endpoint's failure is still one. */
export function ifSupported<T>(view: Promise<T>): Promise<T | undefined> {
  return view.catch((error: unknown) => {
    const failure = explain(error);
    return failure.code === "reverted" ? undefined : Promise.reject(failure);
  });
}

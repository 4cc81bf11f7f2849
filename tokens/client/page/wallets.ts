import { useEffect, useState } from "preact/hooks";
import { type Address, type EIP1193Provider, getAddress, numberToHex } from "viem";
import { explain, type Terms } from "../src/index.js";
import type { Config } from "./config.js";
import { useStored } from "./storage.js";

/** A wallet as EIP-6963 announces it. */
export interface Offer {
  info: { rdns: string; name: string };
  provider: EIP1193Provider;
}

export interface Connected extends Offer {
  account: Address;
  chainId: number;
}

export interface Wallets {
  offers: Offer[];
  connected?: Connected;
  connect(offer: Offer): Promise<void>;
  disconnect(): void;
}

declare global {
  interface WindowEventMap {
    "eip6963:announceProvider": CustomEvent<Offer>;
  }
  interface Window {
    ethereum?: EIP1193Provider;
  }
}

function useOffers(builtIn: Offer[]): Offer[] {
  const [announced, setAnnounced] = useState<Offer[]>([]);
  useEffect(() => {
    const add = ({ detail }: CustomEvent<Offer>) =>
      setAnnounced((known) => (known.some(({ info }) => info.rdns === detail.info.rdns) ? known : [...known, detail]));
    addEventListener("eip6963:announceProvider", add);
    dispatchEvent(new Event("eip6963:requestProvider"));
    return () => removeEventListener("eip6963:announceProvider", add);
  }, []);
  // The browsers inside phone wallets often announce nothing.
  const injected = window.ethereum ? [{ info: { rdns: "injected", name: "wallet" }, provider: window.ethereum }] : [];
  return [...(announced.length > 0 ? announced : injected), ...builtIn];
}

/** The wallets in this browser, and the one in use, which comes back without a prompt after a reload. */
export function useWallets(builtIn: Offer[]): Wallets {
  const offers = useOffers(builtIn);
  const [chosen, choose] = useStored("wallet");
  const [approvals, setApprovals] = useState(0);
  const [state, setState] = useState<Omit<Connected, "info">>();
  const offer = offers.find(({ info }) => info.rdns === chosen);
  const provider = offer?.provider;

  // An approval unlocks the accounts, with or without an event.
  useEffect(() => {
    if (!provider) return;
    let latest = 0;
    const read = async () => {
      const turn = ++latest;
      const [[account], chainId] = await Promise.all([
        provider.request({ method: "eth_accounts" }),
        provider.request({ method: "eth_chainId" }),
      ]).catch((): [Address[], string] => [[], ""]);
      if (turn === latest) setState(account && { provider, account: getAddress(account), chainId: Number(chainId) });
    };
    void read();
    // A wallet without events shows a change when the user comes back from it.
    addEventListener("focus", read);
    provider.on?.("accountsChanged", read);
    provider.on?.("chainChanged", read);
    return () => {
      latest++;
      removeEventListener("focus", read);
      provider.removeListener?.("accountsChanged", read);
      provider.removeListener?.("chainChanged", read);
    };
  }, [provider, approvals]);

  return {
    offers,
    connected: offer && state && state.provider === provider ? { ...offer, ...state } : undefined,
    async connect({ info, provider }) {
      await provider.request({ method: "eth_requestAccounts" });
      choose(info.rdns);
      setApprovals((count) => count + 1);
    },
    disconnect: () => choose(""),
  };
}

/** Asks the wallet for the token's chain. Only the dev chain has an endpoint that the page can offer it. */
export async function switchChain(provider: EIP1193Provider, config: Config): Promise<void> {
  const chainId = numberToHex(config.chainId);
  try {
    await provider.request({ method: "wallet_switchEthereumChain", params: [{ chainId }] });
  } catch (error) {
    if (explain(error).code !== "unknownChain" || !config.dev) throw error;
    const nativeCurrency = { name: "Ether", symbol: "ETH", decimals: 18 };
    const chain = { chainId, chainName: "grubrelay dev", nativeCurrency, rpcUrls: [config.dev.rpcUrl] };
    await provider.request({ method: "wallet_addEthereumChain", params: [chain] });
  }
}

export async function listToken(provider: EIP1193Provider, { token: address, symbol }: Terms): Promise<void> {
  await provider.request({
    method: "wallet_watchAsset",
    params: { type: "ERC20", options: { address, symbol, decimals: 8 } },
  });
}

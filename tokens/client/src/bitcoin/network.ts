import type { Hex } from "viem";
import { GrubrelayError } from "../error.js";
import { toExplorerOrder } from "./hash.js";

/** A Bitcoin network, and how it writes addresses. */
export interface Network {
  name: "mainnet" | "testnet3" | "testnet4" | "signet" | "regtest";
  genesis: string;
  bech32: string;
  pubKeyHash: number;
  scriptHash: number;
}

const test = { bech32: "tb", pubKeyHash: 0x6f, scriptHash: 0xc4 };

export const networks: readonly Network[] = [
  {
    name: "mainnet",
    genesis: "000000000019d6689c085ae165831e934ff763ae46a2a6c172b3f1b60a8ce26f",
    bech32: "bc",
    pubKeyHash: 0x00,
    scriptHash: 0x05,
  },
  { ...test, name: "testnet3", genesis: "000000000933ea01ad0ee984209779baaec3ced90fa3f408719526f8d77f4943" },
  { ...test, name: "testnet4", genesis: "00000000da84f2bafbbc53dee25a72ae507ff4914b867c565be350b0da8bf043" },
  { ...test, name: "signet", genesis: "00000008819873e925422c1ff0f99f7cc9bbb232af63a077a480a3633bee1ef6" },
  {
    ...test,
    name: "regtest",
    genesis: "0f9188f13cb7b2c71f2a335e3a4fc328bf5beb436012afca590b1a11466e2206",
    bech32: "bcrt",
  },
];

/** The network of a relay's `genesisHash()`. */
export function networkOf(genesisHash: Hex): Network {
  const genesis = toExplorerOrder(genesisHash);
  const network = networks.find((known) => known.genesis === genesis);
  if (!network) throw new GrubrelayError("badInput", `The relay follows an unknown Bitcoin network (${genesis}).`);
  return network;
}

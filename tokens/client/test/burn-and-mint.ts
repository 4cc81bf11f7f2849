// Burns a payout, mints a deposit, and prints the satoshis minted. tokens/eviction_test.go runs it.
import { createClient, getAddress, type Hex, http } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { Provider, Token } from "../src/index.js";

const [node, provider = "", address = "", key, payout = "", deposit = ""] = process.argv.slice(2);
const client = createClient({ transport: http(node), account: privateKeyToAccount(key as Hex), pollingInterval: 20 });
const token = await Token.attach({ client, address: getAddress(address), provider: new Provider(provider) });
await token.burn(client, { txid: payout });
const { sats } = await token.mint(client, { txid: deposit });
process.stdout.write(String(sats));

import { useEffect, useMemo } from "preact/hooks";
import type { Address } from "viem";
import { latest } from "../src/index.js";
import { Account, useTyped } from "./account.js";
import { Backing } from "./backing.js";
import { useBridge } from "./bridge.js";
import { type Config, chainName, loadConfig } from "./config.js";
import { Mint } from "./deposit.js";
import { devWallet } from "./dev.js";
import { usePoll } from "./hooks.js";
import { Notices } from "./notices.js";
import { Doubt, Problem } from "./parts.js";
import { Redeem } from "./redeem.js";
import { Trusted } from "./trust.js";
import { useWallets } from "./wallets.js";

/** Shows the token that `?token=` names. Only a token that the daemon keeps is shown, whatever a link says. */
export function App() {
  const reading = usePoll(loadConfig, { pollMs: 2_000, epoch: 0 }, true);
  const config = latest(reading);
  if (!config) return <Doubt what="The bridge's state" reading={reading} loading="Loading…" />;
  const named = new URLSearchParams(location.search).get("token")?.toLowerCase();
  const [token, another] = config.tokens.filter(({ address }) => !named || address.toLowerCase() === named);
  if (token && !another) return <TokenPage config={config} address={token.address} />;
  return (
    <>
      <h1>Choose a token</h1>
      <Problem>{!token && "This bridge does not keep the token that the link names."}</Problem>
      {config.tokens.map(({ address, symbol }) => (
        <a key={address} href={`?token=${address}`}>
          <bdi>{symbol}</bdi> <code>{address}</code>
        </a>
      ))}
    </>
  );
}

function TokenPage({ config, address }: { config: Config; address: Address }) {
  const wallets = useWallets(useMemo(() => (config.dev ? [devWallet()] : []), [config]));
  const { bridge, attached } = useBridge(config, address, wallets.connected);
  const account = wallets.connected?.account;
  const typed = useTyped(address, account);
  const terms = bridge?.token.terms;
  useEffect(() => {
    if (terms) document.title = `${terms.symbol} bridge`;
  }, [terms]);
  return (
    <>
      <header>
        <h1>
          <img src="icon.svg" alt="" width="28" height="28" />
          <bdi>{terms?.name ?? "Bridge"}</bdi>
        </h1>
        {bridge && (
          <p class="quiet">
            Bitcoin {bridge.token.relay.network.name} to <bdi>{terms?.symbol}</bdi> on {chainName(config.chainId)}
          </p>
        )}
      </header>
      <div id="notices" class="stack">
        {bridge ? (
          <Notices bridge={bridge} />
        ) : (
          <Doubt what="The token" reading={attached} loading="Reading the token…" />
        )}
      </div>
      <Account config={config} token={address} terms={terms} wallets={wallets} typed={typed} />
      {bridge && (
        <div class="columns">
          <Mint key={`mint ${account} ${typed.address}`} bridge={bridge} recipient={typed.address ?? account} />
          <Redeem key={`redeem ${account ?? typed.address}`} bridge={bridge} holder={account ?? typed.address} />
          <Backing bridge={bridge} />
          <Trusted bridge={bridge} />
        </div>
      )}
      <footer>
        Token <code>{address}</code>. The contracts are unaudited. <a href="licenses.txt">Licences</a>
      </footer>
    </>
  );
}

import { useEffect, useMemo } from "preact/hooks";
import { type Address, isAddress } from "viem";
import { Account } from "./account.js";
import { Backing } from "./backing.js";
import { chainName, useBridge } from "./bridge.js";
import { type Config, loadConfig, loadStall } from "./config.js";
import { Mint } from "./deposit.js";
import { devWallet } from "./dev.js";
import { usePoll, useStored } from "./hooks.js";
import { Button, Hash, Problem } from "./parts.js";
import { Redeem } from "./redeem.js";
import { Trusted } from "./trust.js";
import { useWallets } from "./wallets.js";

/** Shows the token that `?token=` names. Only a token that the daemon keeps is shown, whatever a link says. */
export function App() {
  const { value: config, problem } = usePoll(loadConfig, { pollMs: 2_000, epoch: 0 }, true);
  if (!config) return <Problem>{problem}</Problem>;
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
  const { value: bridge, problem, earlier } = useBridge(config, address, wallets.connected);
  const stall = usePoll(loadStall, { pollMs: config.pollMs, epoch: 0 });
  const [stored, setTyped] = useStored("recipient");
  const typed = isAddress(stored) && stored.toLowerCase() !== address.toLowerCase() ? stored : undefined;
  const account = wallets.connected?.account;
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
        <Problem>{stall.problem && `${stall.problem} What you see may be out of date, and nothing is lost.`}</Problem>
        <Problem>
          {!stall.problem &&
            stall.value &&
            `The relay is stalled: ${stall.value}. Mints and refunds wait until it goes on, and nothing is lost.`}
        </Problem>
        <Problem>{problem}</Problem>
        {earlier && (
          <Problem>
            <p class="grow">
              Your last transaction, <Hash text={earlier.hash} />, {earlier.failed ? "failed" : "is not mined yet"}.
            </p>
            <Button plain onClick={earlier.forget}>
              Dismiss
            </Button>
          </Problem>
        )}
      </div>
      <Account config={config} token={address} wallets={wallets} typed={typed} setTyped={setTyped} />
      {bridge && (
        <div class="columns">
          <Mint bridge={bridge} recipient={typed ?? account} />
          <Redeem bridge={bridge} holder={account ?? typed} />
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

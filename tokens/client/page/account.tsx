import { useState } from "preact/hooks";
import type { Address } from "viem";
import { parseRecipient } from "../src/index.js";
import { chainName } from "./bridge.js";
import type { Config } from "./config.js";
import { useAction } from "./hooks.js";
import { Button, Card, Field, Form, Message, Problem } from "./parts.js";
import { switchChain, type Wallets } from "./wallets.js";

interface Props {
  config: Config;
  token: Address;
  wallets: Wallets;
  typed?: Address;
  setTyped(address: string): void;
}

/** Who gets the tokens: a wallet's account, or an address that is typed in. */
export function Account({ config, token, wallets, typed, setTyped }: Props) {
  const { connected, offers } = wallets;
  const [draft, setDraft] = useState("");
  const [outcome, run] = useAction();
  const quietly = (work: () => Promise<void> | void) =>
    run(async () => {
      await work();
      return "";
    });
  return (
    <Card id="account" title="Your account">
      <div class="row">
        {connected ? (
          <>
            <p class="grow">
              <code>{connected.account}</code> <span class="quiet">in {connected.info.name}</span>
            </p>
            <Button plain onClick={wallets.disconnect}>
              Disconnect
            </Button>
          </>
        ) : (
          offers.map((offer) => (
            <Button key={offer.info.rdns} onClick={() => quietly(() => wallets.connect(offer))}>
              Connect {offer.info.name}
            </Button>
          ))
        )}
        {offers.length === 0 && <p class="quiet">This browser has no wallet. A deposit needs only your address.</p>}
      </div>
      {connected && connected.chainId !== config.chainId && (
        <Problem>
          <p class="grow">
            The wallet is on {chainName(connected.chainId)}, and this token is on {chainName(config.chainId)}.
          </p>
          <Button onClick={() => quietly(() => switchChain(connected.provider, config))}>Switch network</Button>
        </Problem>
      )}
      {typed && (
        <div class="row">
          <p class="grow">
            <code>{typed}</code> <span class="quiet">gets the deposits</span>
          </p>
          <Button plain onClick={() => setTyped("")}>
            {connected ? "Use the wallet's account" : "Change"}
          </Button>
        </div>
      )}
      {!typed && !connected && (
        <Form onSubmit={() => quietly(() => setTyped(parseRecipient({ token }, draft)))}>
          <div class="row">
            <Field id="recipient" label="Or type the Ethereum address to mint to" value={draft} onInput={setDraft} />
            <button type="submit" class="plain">
              Use this address
            </button>
          </div>
        </Form>
      )}
      <Message outcome={outcome} />
    </Card>
  );
}

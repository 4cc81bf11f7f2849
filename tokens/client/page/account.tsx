import { useState } from "preact/hooks";
import { type Address, isAddress } from "viem";
import { parseRecipient, type Terms } from "../src/index.js";
import { type Config, chainName } from "./config.js";
import { useAction } from "./hooks.js";
import { Button, Card, Field, Form, Message, Problem, Submit } from "./parts.js";
import { save, useStored } from "./storage.js";
import { listToken, switchChain, type Wallets } from "./wallets.js";

/** An address that is typed in place of the wallet's. */
export interface Typed {
  address?: Address;
  /** It was typed in one letter case, which has no checksum. */
  unchecked: boolean;
  set(text: string): void;
}

const typedKey = (account?: Address) => `recipient of ${account ?? "nobody"}`;

/** It is kept for each account apart, so that the recipient follows the wallet. */
export function useTyped(token: Address, account?: Address): Typed {
  const [text, set] = useStored(typedKey(account));
  const usable = isAddress(text.toLowerCase()) && text.toLowerCase() !== token.toLowerCase();
  const address = usable ? parseRecipient({ token }, text) : undefined;
  return { address, unchecked: address !== text, set };
}

interface Props {
  config: Config;
  token: Address;
  terms?: Terms;
  wallets: Wallets;
  typed: Typed;
}

/** Who gets the tokens: a wallet's account, or an address that is typed in. */
export function Account(props: Props) {
  const { wallets, typed } = props;
  const { connected } = wallets;
  return (
    <Card id="account" title="Your account">
      <WalletRow {...props} />
      {typed.address && (
        <div class="row">
          <p class="grow">
            <code>{typed.address}</code> <span class="quiet">gets the deposits</span>
          </p>
          <Button plain onClick={() => typed.set("")}>
            {connected ? "Use the wallet's account" : "Change"}
          </Button>
        </div>
      )}
      <Problem>
        {typed.address &&
          typed.unchecked &&
          "As typed, that address has no checksum to catch a typo. Compare every character."}
      </Problem>
      {!typed.address && !connected && <RecipientForm {...props} label="Or type the Ethereum address to mint to" />}
      {!typed.address && connected && (
        <details>
          <summary>Mint to another address</summary>
          <RecipientForm {...props} label="The Ethereum address to mint to" />
        </details>
      )}
    </Card>
  );
}

function WalletRow({ config, terms, wallets }: Props) {
  const { connected, offers } = wallets;
  const [outcome, run] = useAction();
  const ask = (request: () => Promise<void>) =>
    run(async (report) => {
      report("Answer the request in your wallet.");
      await request();
      return "";
    });
  if (!connected) {
    return (
      <>
        <div class="row">
          {offers.map((offer) => (
            <Button
              key={offer.info.rdns}
              onClick={() => ask(() => wallets.connect(offer).then(() => save(typedKey(), "")))}
            >
              Connect {offer.info.name}
            </Button>
          ))}
          {offers.length === 0 && (
            <p class="quiet">No wallet has shown itself to this page. If you have one, update it and reload.</p>
          )}
        </div>
        <Message outcome={outcome} />
      </>
    );
  }
  const onChain = connected.chainId === config.chainId;
  return (
    <>
      <div class="row">
        <p class="grow">
          <code>{connected.account}</code> <span class="quiet">in {connected.info.name}</span>
        </p>
        {onChain && terms && connected.info.rdns !== "dev" && (
          <Button plain onClick={() => ask(() => listToken(connected.provider, terms))}>
            Add the token to the wallet
          </Button>
        )}
        <Button plain onClick={wallets.disconnect}>
          Disconnect
        </Button>
      </div>
      {!onChain && (
        <Problem>
          <p class="grow">
            The wallet is on {chainName(connected.chainId)}, and this token is on {chainName(config.chainId)}.
          </p>
          <Button onClick={() => ask(() => switchChain(connected.provider, config))}>Switch network</Button>
        </Problem>
      )}
      <Message outcome={outcome} />
    </>
  );
}

function RecipientForm({ token, typed, label }: Props & { label: string }) {
  const [draft, setDraft] = useState("");
  const [outcome, run] = useAction();
  const use = async () => {
    parseRecipient({ token }, draft);
    typed.set(draft.trim());
    return "";
  };
  return (
    <Form onSubmit={() => run(use)}>
      <div class="row">
        <Field id="recipient" label={label} value={draft} onInput={setDraft} />
        <Submit plain>Use this address</Submit>
      </div>
      <Message outcome={outcome} />
    </Form>
  );
}

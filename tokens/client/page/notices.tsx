import { current, type Fate } from "../src/index.js";
import type { Bridge } from "./bridge.js";
import { Button, Doubt, Hash, Problem } from "./parts.js";
import type { Transactions } from "./transactions.js";

const endings: Record<Fate["end"], string> = {
  mined: "is mined.",
  failed: "failed, and changed nothing.",
  cancelled: "was cancelled or replaced in the wallet.",
  unknown: "has an unknown end. Look in your wallet before you send it again.",
};

/** What concerns the whole page. */
export function Notices({ bridge: { stall, relayHeight, earlier } }: { bridge: Bridge }) {
  const cause = current(stall);
  return (
    <>
      <Doubt what="The relay's state" reading={stall} />
      <Doubt what="Ethereum" reading={relayHeight} />
      <Problem>{cause && `The relay is stalled: ${cause}. Mints wait until it goes on, and nothing is lost.`}</Problem>
      {earlier && <Earlier {...earlier} />}
    </>
  );
}

function Earlier({ what, hash, end, forget }: NonNullable<Transactions["earlier"]>) {
  const underWay = hash ? "is not mined yet." : "may still be waiting for your answer in the wallet.";
  return (
    <div role="status" class={`row message ${end === "mined" ? "done" : "failed"}`}>
      <p class="grow">
        Your {what} {end ? endings[end] : underWay} {hash && <Hash text={hash} />}
      </p>
      <Button plain onClick={forget}>
        {end ? "Dismiss" : "It is gone from my wallet"}
      </Button>
    </div>
  );
}

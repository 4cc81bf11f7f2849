// An EIP-6963 wallet whose key the test holds. It starts on Ethereum's main chain, and refuses or waits to sign on request.
(() => {
  const listeners = new Set();
  const provider = {
    on: (event, listener) => event === "chainChanged" && listeners.add(listener),
    removeListener: (_, listener) => listeners.delete(listener),
    async request({ method, params = [] }) {
      if (method === "wallet_switchEthereumChain") {
        sessionStorage.switched = "yes";
        for (const listener of listeners) listener(params[0].chainId);
        return null;
      }
      if (method === "eth_chainId" && !sessionStorage.switched) return "0x1";
      if (method === "eth_sendTransaction") {
        window.signatures++;
        await window.hold?.promise;
      }
      if (method === "eth_sendTransaction" && window.refuse) {
        window.refuse = false;
        throw Object.assign(new Error("User rejected the request."), { code: 4001 });
      }
      const response = await fetch("/wallet", { method: "POST", body: JSON.stringify({ id: 1, method, params }) });
      const { result, error } = await response.json();
      if (error) throw Object.assign(new Error(error.message), error);
      return result ?? null;
    },
  };
  const detail = { info: { rdns: "org.example.wallet", name: "Test Wallet" }, provider };
  addEventListener("eip6963:requestProvider", () => dispatchEvent(new CustomEvent("eip6963:announceProvider", { detail })));
  window.signatures = window.violations = 0;
  addEventListener("securitypolicyviolation", () => window.violations++);
})();

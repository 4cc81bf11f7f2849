// An EIP-6963 wallet whose keys the test holds. It starts on Ethereum's main chain. On request it refuses,
// waits to sign, changes or locks its account, or loses its endpoint or a reply from it.
(() => {
  const listeners = { chainChanged: new Set(), accountsChanged: new Set() };
  const emit = (event, value) => listeners[event].forEach((listener) => listener(value));
  const provider = {
    on: (event, listener) => listeners[event].add(listener),
    removeListener: (event, listener) => listeners[event].delete(listener),
    async request({ method, params = [] }) {
      if (method === "wallet_switchEthereumChain") {
        localStorage.chain = params[0].chainId;
        emit("chainChanged", localStorage.chain);
        return null;
      }
      if (method === "eth_chainId") return localStorage.chain ?? "0x1";
      if (method === "eth_accounts" && localStorage.accounts) return JSON.parse(localStorage.accounts);
      if (window.endpointDown) throw Object.assign(new Error("Internal JSON-RPC error."), { code: -32603 });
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
      if (method === "eth_sendTransaction" && window.loseReply) throw new Error("Internal JSON-RPC error.");
      if (error) throw Object.assign(new Error(error.message), error);
      return result ?? null;
    },
  };
  window.useAccounts = (...accounts) => {
    localStorage.accounts = JSON.stringify(accounts);
    emit("accountsChanged", accounts);
    return true;
  };
  const detail = { info: { rdns: "org.example.wallet", name: "Test Wallet" }, provider };
  addEventListener("eip6963:requestProvider", () => dispatchEvent(new CustomEvent("eip6963:announceProvider", { detail })));
  window.signatures = window.violations = 0;
  addEventListener("securitypolicyviolation", () => window.violations++);
})();

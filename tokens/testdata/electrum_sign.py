"""Signs a PSBT as one cosigner of a 2-of-3 Electrum wallet on regtest, offline.

Arguments: a folder for Electrum's settings, the cosigner's fingerprint and account xprv, and then each
other cosigner's fingerprint and xpub. The PSBT comes on standard input, and the result goes to standard output.
"""

import sys

from electrum import constants, keystore, util
from electrum.bip32 import BIP32Node
from electrum.simple_config import SimpleConfig
from electrum.transaction import tx_from_any
from electrum.wallet import Wallet
from electrum.wallet_db import WalletDB


def cosigner(fingerprint: str, key: str) -> keystore.KeyStore:
    node = BIP32Node.from_xkey(key)._replace(xtype="p2wsh")
    store = keystore.from_master_key(node.to_xprv() if node.is_private() else node.to_xpub())
    store.add_key_origin(derivation_prefix="m/48h/1h/0h/2h", root_fingerprint=fingerprint)
    return store


def sign(folder: str, keys: list[str], psbt: str) -> str:
    db = WalletDB("", manual_upgrades=False)
    db.put("wallet_type", "2of3")
    for number, (fingerprint, key) in enumerate(zip(keys[::2], keys[1::2]), start=1):
        db.put(f"x{number}/", cosigner(fingerprint, key).dump())
    wallet = Wallet(db, None, config=SimpleConfig({"electrum_path": folder, "regtest": True}))
    wallet.synchronize()
    tx = tx_from_any(psbt)
    wallet.sign_transaction(tx, None)
    return tx.serialize()


if __name__ == "__main__":
    constants.set_regtest()
    loop, stop, thread = util.create_and_start_event_loop()
    try:
        print(sign(sys.argv[1], sys.argv[2:], sys.stdin.read()))
    finally:
        loop.call_soon_threadsafe(stop.set_result, 1)
        thread.join()

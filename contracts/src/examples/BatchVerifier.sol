// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IBitcoinRelay} from "../interfaces/IBitcoinRelay.sol";
import {BitcoinTx} from "../libraries/BitcoinTx.sol";
import {TxBatch} from "../libraries/TxBatch.sol";

/// @notice `PaymentVerifier` for several payments in one call: the same work for each.
/// @dev A wallet may put its change in the first output. Find a real payment with `BitcoinTx.paidTo`.
contract BatchVerifier {
    IBitcoinRelay private immutable RELAY;

    /// @notice Satoshis paid by the first output, by txid.
    mapping(bytes32 txid => uint256 sats) public paid;

    constructor(IBitcoinRelay relay) {
        RELAY = relay;
    }

    /// @notice Records the payments, each of which must have six confirmations.
    function recordAll(bytes[] calldata rawTxs, bytes[] calldata proofs) external {
        bytes32[] memory txids = TxBatch.verify(RELAY, rawTxs, proofs, 6);
        for (uint256 i; i < rawTxs.length; ++i) {
            (uint256 sats,) = BitcoinTx.output(rawTxs[i], 0);
            paid[txids[i]] = sats;
        }
    }
}

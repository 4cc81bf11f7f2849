// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IBitcoinRelay} from "../interfaces/IBitcoinRelay.sol";
import {BitcoinTx} from "../libraries/BitcoinTx.sol";
import {RelayCall} from "../libraries/RelayCall.sol";

/// @notice The consumer by which relays are compared: it verifies a payment with six confirmations,
/// parses one output and writes one new slot.
/// @dev It reads the first output because the other relays were measured so. A wallet may put its change there:
/// find a real payment with `BitcoinTx.paidTo`, as `PaymentRecorder` does.
contract PaymentVerifier {
    IBitcoinRelay private immutable RELAY;

    /// @notice Satoshis paid by the first output, by txid.
    mapping(bytes32 txid => uint256 sats) public paid;

    constructor(IBitcoinRelay relay) {
        RELAY = relay;
    }

    /// @notice Records a payment, by carried proof or by replica.
    function record(bytes calldata rawTx, bytes calldata proof) external {
        (uint256 sats,) = BitcoinTx.output(rawTx, 0);
        paid[RelayCall.verifyTx(RELAY, rawTx, proof, 6)] = sats;
    }
}

// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IBitcoinRelay} from "../interfaces/IBitcoinRelay.sol";
import {TxProof} from "./TxProof.sol";

/// @notice The relay's verifications, with the same results and errors, for less gas than the ABI's encoding takes.
/// They work with every deployment.
library RelayCall {
    /// @dev The selector of `Relay.verifyBlock147`.
    uint256 private constant VERIFY_BLOCK = 0x00462fd0;

    /// @notice `IBitcoinRelay.verifyTx`. The Merkle branch is checked here, so only the block goes to the relay.
    function verifyTx(IBitcoinRelay relay, bytes calldata rawTx, bytes calldata proof, uint32 confirmations)
        internal
        view
        returns (bytes32)
    {
        (bytes32 txid, uint32 height, bytes calldata header, bytes calldata headerProof) = TxProof.open(rawTx, proof);
        verifyHeader(relay, height, confirmations, header, headerProof);
        return txid;
    }

    /// @notice `IBitcoinRelay.verifyHeader`.
    function verifyHeader(
        IBitcoinRelay relay,
        uint32 height,
        uint32 confirmations,
        bytes calldata header,
        bytes calldata headerProof
    ) internal view {
        // The first release's relays lack the packed call. Any other failure repeats here, with its error.
        if (!_confirms(relay, (uint256(height) << 32) | confirmations, header, headerProof)) {
            relay.verifyHeader(height, confirmations, header, headerProof);
        }
    }

    /// @notice The seconds of an optimistic relay's challenge window, or zero for a relay of another trust mode.
    function challengeWindow(IBitcoinRelay relay) internal view returns (uint256) {
        bytes memory call = abi.encodeWithSignature("CHALLENGE_WINDOW()");
        (bool optimistic, bytes memory window) = address(relay).staticcall(call);
        return optimistic ? abi.decode(window, (uint256)) : 0;
    }

    /// @notice Whether the packed call confirms the header.
    /// @param numbers The height and the confirmations, four bytes each.
    function _confirms(IBitcoinRelay relay, uint256 numbers, bytes calldata header, bytes calldata proof)
        private
        view
        returns (bool confirmed)
    {
        assembly ("memory-safe") {
            // The header's double SHA-256 goes straight to its place in the call.
            let data := mload(0x40)
            calldatacopy(data, header.offset, 80)
            confirmed := and(eq(header.length, 80), staticcall(gas(), 2, data, 80, 0, 32))
            mstore(data, shl(160, or(shl(64, VERIFY_BLOCK), numbers)))
            confirmed := and(confirmed, staticcall(gas(), 2, 0, 32, add(data, 12), 32))
            calldatacopy(add(data, 44), proof.offset, proof.length)
            confirmed := and(confirmed, staticcall(gas(), relay, data, add(proof.length, 44), 0, 0))
            // An address without code returns nothing.
            confirmed := and(confirmed, eq(returndatasize(), 32))
        }
    }
}

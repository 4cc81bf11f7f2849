// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IBitcoinRelay} from "../interfaces/IBitcoinRelay.sol";

/// @notice Calls a relay for less gas than the compiler's encoder takes. It works with every deployment.
library RelayCall {
    /// @notice `IBitcoinRelay.verifyTx`, with the same result and errors.
    function verifyTx(IBitcoinRelay relay, bytes calldata rawTx, bytes calldata proof, uint32 confirmations)
        internal
        view
        returns (bytes32 txid)
    {
        bytes4 selector = IBitcoinRelay.verifyTx.selector;
        // The two byte strings are not padded, which the decoder allows.
        assembly ("memory-safe") {
            let data := mload(0x40)
            mstore(data, selector)
            mstore(add(data, 4), 96)
            mstore(add(data, 36), add(rawTx.length, 128))
            mstore(add(data, 68), and(confirmations, 0xffffffff))
            mstore(add(data, 100), rawTx.length)
            calldatacopy(add(data, 132), rawTx.offset, rawTx.length)
            let tail := add(add(data, 132), rawTx.length)
            mstore(tail, proof.length)
            calldatacopy(add(tail, 32), proof.offset, proof.length)
            let verified := staticcall(gas(), relay, data, add(add(rawTx.length, proof.length), 164), 0, 32)
            // An address without code returns nothing.
            if iszero(and(verified, gt(returndatasize(), 31))) {
                returndatacopy(data, 0, returndatasize())
                revert(data, returndatasize())
            }
            txid := mload(0)
        }
    }
}

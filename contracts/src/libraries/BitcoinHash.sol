// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice Bitcoin's double SHA-256.
library BitcoinHash {
    /// @notice The hash of a header or of a transaction without its witness, in internal byte order.
    function hash256(bytes calldata data) internal view returns (bytes32 digest) {
        assembly ("memory-safe") {
            let buffer := mload(0x40)
            calldatacopy(buffer, data.offset, data.length)
            let first := staticcall(gas(), 2, buffer, data.length, 0, 32)
            if iszero(and(first, staticcall(gas(), 2, 0, 32, 0, 32))) { revert(0, 0) }
            digest := mload(0)
        }
    }
}

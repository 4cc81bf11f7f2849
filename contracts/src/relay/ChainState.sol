// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

// solhint-disable-next-line no-unused-import
import {NODE_MASK} from "./Accumulator.sol";

/// @notice All that is needed to check the header after a block. The accumulator's leaf for the block
/// is hash(blockHash, hash(newTimes, oldTimes, counters)), so a fork can start from any leaf.
/// @param newTimes The times of this block and the five before it, 40 bits each, the newest lowest.
/// @param oldTimes The five times before those, likewise.
/// @param counters From the top: work since the anchor (128 bits), height (32), bits (32), and the bits (32)
/// and time (32) of the first block of the difficulty period.
struct ChainState {
    uint256 newTimes;
    uint256 oldTimes;
    uint256 counters;
    bytes32 blockHash;
}

using ChainStates for ChainState global;

/// @notice Reads a `ChainState`.
library ChainStates {
    /// @notice The block's height.
    function height(ChainState memory state) internal pure returns (uint32) {
        return uint32(state.counters >> 96);
    }

    /// @notice The block's leaf in the accumulator.
    function leaf(ChainState memory state) internal pure returns (bytes32 hash) {
        assembly ("memory-safe") {
            mstore(0, mload(add(state, 96)))
            mstore(32, and(keccak256(state, 96), NODE_MASK))
            hash := and(keccak256(0, 64), NODE_MASK)
        }
    }
}

// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

// solhint-disable-next-line no-unused-import
import {NODE_MASK} from "./Accumulator.sol";

/// @notice A chain being extended in memory, by its address. `HeaderChain.open` makes one.
/// @dev As a struct it would be zeroed and then filled, which costs a twelfth of a commit's execution.
/// It starts with the three words of a `ChainState`, and the rest is at the offsets below.
type Cursor is uint256;

using Cursors for Cursor global;

uint256 constant OLD_TIMES = 32;
uint256 constant COUNTERS = 64;
/// @dev The next header is put together in place, in the 80 bytes around its parent's hash.
uint256 constant HEADER = 124;
uint256 constant BLOCK_HASH = 128;
uint256 constant MERKLE_ROOT = 160;
uint256 constant BITS = 196;
uint256 constant NONCE = 200;
/// @dev The three words that a digest hashes. `digest` fills in the root; the leaf and the height are the last block's.
uint256 constant ROOT = 224;
uint256 constant LEAF = 256;
uint256 constant HEIGHT = 288;
/// @dev The address of the newest peak.
uint256 constant TOP = 320;
/// @dev The next leaf's position in the accumulator and, in the lowest 32 bits, the address for its block's hash.
/// The batch's hashes are kept just below the cursor.
uint256 constant PLACE = 352;
/// @dev The lowest 96 bits are those of `Versions`, and the highest 32 are `endedBits`.
uint256 constant RETIREMENTS = 384;
/// @dev The frontier's prefix. The open peaks follow it, oldest first, and then room for more.
uint256 constant FLOOR = 416;

/// @notice Reads a `Cursor`.
library Cursors {
    /// @notice The counters of the last block so far; see `ChainState`.
    function counters(Cursor cursor) internal pure returns (uint256 value) {
        assembly ("memory-safe") {
            value := mload(add(cursor, COUNTERS))
        }
    }

    /// @notice The height of the chain so far.
    function height(Cursor cursor) internal pure returns (uint32 value) {
        assembly ("memory-safe") {
            value := mload(add(cursor, HEIGHT))
        }
    }

    /// @notice The work of the chain so far.
    function work(Cursor cursor) internal pure returns (uint256) {
        return cursor.counters() >> 128;
    }

    /// @notice The time of the last block so far.
    function time(Cursor cursor) internal pure returns (uint32 value) {
        assembly ("memory-safe") {
            value := and(mload(cursor), 0xffffffff)
        }
    }

    /// @notice The hash of the last block so far.
    function blockHash(Cursor cursor) internal pure returns (bytes32 hash) {
        assembly ("memory-safe") {
            hash := mload(add(cursor, BLOCK_HASH))
        }
    }

    /// @notice The hash of a block that the batch has appended, so many below the last. The caller checks that it has.
    function hashBelow(Cursor cursor, uint256 depth) internal pure returns (bytes32 hash) {
        assembly ("memory-safe") {
            hash := mload(sub(and(mload(add(cursor, PLACE)), 0xffffffff), shl(5, add(depth, 1))))
        }
    }

    /// @notice The bits of the last period that the batch has ended, or zero.
    function endedBits(Cursor cursor) internal pure returns (uint256 bits) {
        assembly ("memory-safe") {
            bits := shr(224, mload(add(cursor, RETIREMENTS)))
        }
    }

    /// @notice A full-width hash of the last block and all that the next one is checked against.
    function seal(Cursor cursor) internal pure returns (bytes32) {
        uint256 newTimes;
        uint256 oldTimes;
        assembly ("memory-safe") {
            newTimes := mload(cursor)
            oldTimes := mload(add(cursor, OLD_TIMES))
        }
        return keccak256(abi.encode(newTimes, oldTimes, cursor.counters(), cursor.blockHash()));
    }

    /// @notice The digest of the chain so far, as `Accumulator.digest` defines it.
    function digest(Cursor cursor) internal pure returns (uint160 value) {
        assembly ("memory-safe") {
            let peak := add(cursor, FLOOR)
            mstore(0, mload(peak))
            for { let top := mload(add(cursor, TOP)) } lt(peak, top) {} {
                peak := add(peak, 32)
                mstore(32, mload(peak))
                mstore(0, and(keccak256(0, 64), NODE_MASK))
            }
            mstore(add(cursor, ROOT), mload(0))
            value := shr(96, keccak256(add(cursor, ROOT), 96))
        }
    }
}

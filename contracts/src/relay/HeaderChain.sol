// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Accumulator} from "./Accumulator.sol";
import {ChainState} from "./ChainState.sol";
import {Difficulty, Rules} from "./Difficulty.sol";

/// @notice A chain being extended in memory.
/// @param floor The address of the frontier's prefix; the open peaks follow it, oldest first.
/// @param top The address of the newest peak.
/// @param hashes The address where the next block hash is noted, for replicas.
struct Cursor {
    ChainState state;
    uint256 anchorHeight;
    uint256 floor;
    uint256 top;
    uint256 hashes;
}

/// @notice Checks headers against Bitcoin's rules and appends them to the accumulator. This is the hot
/// loop; test/ReferenceChain.sol is the same in plain Solidity.
/// @dev A batch is packed as: the `ChainState` of the parent (128 bytes), a count of open peaks (1),
/// the prefix (32), those peaks (32 each), then 44 bytes a header: version, Merkle root, time, nonce.
/// The previous hash and the bits are derived, so a header with wrong ones shows as too little work.
library HeaderChain {
    uint256 internal constant HEADER_SIZE = 44;

    /// @dev One in each of six 40-bit lanes, and the bit above each lane's 32-bit time.
    uint256 private constant LANES = 0x000000000100000000010000000001000000000100000000010000000001;
    uint256 private constant GUARDS = 0x010000000001000000000100000000010000000001000000000100000000;
    uint256 private constant SWAP_8 = 0x00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff;
    uint256 private constant SWAP_16 = 0x0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff;
    uint256 private constant SWAP_32 = 0x00000000ffffffff00000000ffffffff00000000ffffffff00000000ffffffff;
    uint256 private constant SWAP_64 = 0x0000000000000000ffffffffffffffff0000000000000000ffffffffffffffff;

    /// @notice The batch has no headers, or its length does not add up.
    error MalformedBatch();
    /// @notice The batch merges more peaks than it opened.
    error FrontierTooShort();
    /// @notice With the required parent and bits, the header's hash is above its target.
    error InsufficientWork(uint32 height);
    /// @notice The time is not after the median of the previous eleven.
    error TimeTooEarly(uint32 height);
    /// @notice The time is more than two hours ahead of this chain's.
    error TimeTooLate(uint32 height);
    /// @notice A period starts more than ten minutes before the last one ended.
    error TimeWarp(uint32 height);

    /// @notice Unpacks a batch. Its parent is only a claim until `digest` is found in a head.
    /// @dev `hashes` fills with the block hashes as the headers are appended.
    function open(bytes calldata batch, uint256 anchorHeight)
        internal
        pure
        returns (Cursor memory cursor, bytes calldata headers, bytes32[] memory hashes)
    {
        bool malformed;
        cursor.anchorHeight = anchorHeight;
        assembly ("memory-safe") {
            let frontierSize := shl(5, add(byte(0, calldataload(add(batch.offset, 128))), 1))
            let headersStart := add(129, frontierSize)
            headers.offset := add(batch.offset, headersStart)
            headers.length := sub(batch.length, headersStart)
            malformed := or(iszero(gt(batch.length, headersStart)), gt(mod(headers.length, HEADER_SIZE), 0))
            if iszero(malformed) {
                calldatacopy(mload(cursor), batch.offset, 128)
                hashes := mload(0x40)
                let count := div(headers.length, HEADER_SIZE)
                mstore(hashes, count)
                let floor := add(hashes, shl(5, add(count, 1)))
                calldatacopy(floor, add(batch.offset, 129), frontierSize)
                mstore(add(cursor, 64), floor)
                mstore(add(cursor, 96), sub(add(floor, frontierSize), 32))
                mstore(add(cursor, 128), add(hashes, 32))
                // Room for one new peak per bit of a height, and the scratch word above the newest.
                mstore(0x40, add(add(floor, frontierSize), 1088))
            }
        }
        if (malformed) revert MalformedBatch();
    }

    /// @notice The digest of the chain so far.
    function digest(Cursor memory cursor) internal pure returns (uint160) {
        bytes32 root;
        assembly ("memory-safe") {
            let peak := mload(add(cursor, 64))
            root := mload(peak)
            for { let top := mload(add(cursor, 96)) } lt(peak, top) {} {
                peak := add(peak, 32)
                mstore(0, root)
                mstore(32, mload(peak))
                root := keccak256(0, 64)
            }
        }
        return Accumulator.digest(root, cursor.state.leaf(), cursor.state.height());
    }

    /// @notice Appends headers, in runs that share their bits.
    function extend(Cursor memory cursor, bytes calldata headers, Rules memory rules) internal view {
        while (headers.length != 0) {
            uint256 length = _startRun(cursor.state, headers, rules) * HEADER_SIZE;
            if (length > headers.length) length = headers.length;
            _appendRun(cursor, headers[:length]);
            headers = headers[length:];
        }
    }

    /// @notice Sets the state's bits for the next header and returns how many headers they hold for.
    function _startRun(ChainState memory state, bytes calldata headers, Rules memory rules)
        private
        pure
        returns (uint256 count)
    {
        unchecked {
            uint256 position = (uint256(state.height()) + 1) % Difficulty.PERIOD;
            bool varies = rules.minDifficulty && !rules.noRetarget;
            count = varies ? 1 : Difficulty.PERIOD - position;
            if (position != 0 && !varies) return count;

            uint256 time = _time(headers, 0);
            uint256 parentTime = uint32(state.newTimes);
            uint32 bits = uint32(state.counters >> 64);
            uint32 periodBits = uint32(state.counters >> 32);
            uint32 periodStart = uint32(state.counters);
            if (position == 0) {
                if (rules.bip94 && time + 10 minutes < parentTime) revert TimeWarp(state.height() + 1);
                if (!rules.noRetarget) {
                    uint32 from = rules.bip94 ? periodBits : bits;
                    bits = Difficulty.retarget(from, periodStart, uint32(parentTime), rules.powLimitBits);
                }
                (periodBits, periodStart) = (bits, uint32(time));
            } else {
                bits = time > parentTime + 20 minutes ? rules.powLimitBits : periodBits;
            }
            state.counters =
                ((state.counters >> 96) << 96) | (uint256(bits) << 64) | (uint256(periodBits) << 32) | periodStart;
        }
    }

    /// @notice Appends headers that all have the state's bits.
    function _appendRun(Cursor memory cursor, bytes calldata headers) private view {
        ChainState memory state = cursor.state;
        uint256 bits = uint32(state.counters >> 64);
        uint256 target = Difficulty.toTarget(bits);
        uint256 wireBits = _swap32(bits) << 192;
        unchecked {
            uint256 step = (Difficulty.toWork(target) << 128) + (1 << 96);
            for (uint256 start; start < headers.length; start += HEADER_SIZE) {
                state.counters += step;
                if (_link(state, headers, start, wireBits) > target) revert InsufficientWork(state.height());
                _pushTime(state, _time(headers, start));
                _pushLeaf(cursor, state);
            }
        }
    }

    /// @notice Rebuilds a header on top of the state, stores its hash there and returns it as a number.
    function _link(ChainState memory state, bytes calldata headers, uint256 start, uint256 wireBits)
        private
        view
        returns (uint256 v)
    {
        assembly ("memory-safe") {
            let source := add(headers.offset, start)
            let buffer := mload(0x40)
            mstore(buffer, calldataload(source))
            mstore(add(buffer, 4), mload(add(state, 96)))
            mstore(add(buffer, 36), calldataload(add(source, 4)))
            mstore(add(buffer, 68), or(shl(224, shr(224, calldataload(add(source, 36)))), wireBits))
            mstore(add(buffer, 76), calldataload(add(source, 40)))
            let first := staticcall(gas(), 2, buffer, 80, 0, 32)
            if iszero(and(first, staticcall(gas(), 2, 0, 32, 0, 32))) { revert(0, 0) }
            v := mload(0)
            mstore(add(state, 96), v)
            v := or(and(shr(8, v), SWAP_8), shl(8, and(v, SWAP_8)))
            v := or(and(shr(16, v), SWAP_16), shl(16, and(v, SWAP_16)))
            v := or(and(shr(32, v), SWAP_32), shl(32, and(v, SWAP_32)))
            v := or(and(shr(64, v), SWAP_64), shl(64, and(v, SWAP_64)))
            v := or(shr(128, v), shl(128, v))
        }
    }

    /// @notice Checks a time and shifts it into the state.
    /// @dev A time is after the median if it is after six of the eleven. One subtraction compares it
    /// with a whole word of them: a lane keeps its guard bit only if its time is earlier.
    function _pushTime(ChainState memory state, uint256 time) private view {
        unchecked {
            if (time > block.timestamp + 2 hours) revert TimeTooLate(state.height());
            uint256 newTimes = state.newTimes;
            uint256 spread = time * LANES + (GUARDS - LANES);
            uint256 earlier = (spread - newTimes) & GUARDS;
            if (earlier != GUARDS) {
                earlier += (spread - state.oldTimes) & (GUARDS >> 40);
                // The remainder modulo 2^40 - 1 is the sum of the lanes.
                if ((earlier >> 32) % type(uint40).max < 6) revert TimeTooEarly(state.height());
            }
            state.oldTimes = uint200((state.oldTimes << 40) | (newTimes >> 200));
            state.newTimes = uint240((newTimes << 40) | time);
        }
    }

    /// @notice Appends the state's leaf, merging one peak for each trailing one bit of its index.
    function _pushLeaf(Cursor memory cursor, ChainState memory state) private pure {
        bytes32 node = state.leaf();
        bool tooShort;
        assembly ("memory-safe") {
            let top := mload(add(cursor, 96))
            let index := sub(and(shr(96, mload(add(state, 64))), 0xffffffff), mload(add(cursor, 32)))
            for {} and(index, 1) { index := shr(1, index) } {
                if eq(top, mload(add(cursor, 64))) {
                    tooShort := 1
                    break
                }
                mstore(add(top, 32), node)
                node := keccak256(top, 64)
                top := sub(top, 32)
            }
            top := add(top, 32)
            mstore(top, node)
            mstore(add(cursor, 96), top)
            let hashes := mload(add(cursor, 128))
            mstore(hashes, mload(add(state, 96)))
            mstore(add(cursor, 128), add(hashes, 32))
        }
        if (tooShort) revert FrontierTooShort();
    }

    /// @notice The time of the header that begins at byte `start`.
    function _time(bytes calldata headers, uint256 start) private pure returns (uint256 time) {
        assembly ("memory-safe") {
            time := shr(224, calldataload(add(add(headers.offset, start), 36)))
        }
        return _swap32(time);
    }

    /// @notice Reverses four bytes.
    function _swap32(uint256 v) private pure returns (uint256) {
        v = ((v >> 8) & 0x00ff00ff) | ((v & 0x00ff00ff) << 8);
        return (v >> 16) | ((v & 0xffff) << 16);
    }
}

// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

// solhint-disable-next-line no-unused-import
import {Accumulator, NODE_MASK} from "./Accumulator.sol";
import {Difficulty, Rules} from "./Difficulty.sol";

/// @notice A chain being extended in memory. It starts with the three words of a `ChainState`.
/// @dev The next header is put together in place, at bytes 124 to 204, around its parent's hash.
/// @param floor The address of the frontier's prefix; the open peaks follow it, oldest first.
/// @param top The address of the newest peak.
/// @param index The position of the next leaf in the accumulator.
/// @param hashes The hashes of the batch's blocks, for replicas. They fill in as the blocks are appended.
/// @param hashOrigin The address in `hashes` that the leaf at position zero would have.
/// @param retirements See `Versions`.
/// @param fault Why the loop stopped early, or zero.
struct Cursor {
    uint256 newTimes;
    uint256 oldTimes;
    uint256 counters;
    uint256 version;
    bytes32 blockHash;
    bytes32 merkleRoot;
    bytes32 timeBitsNonce;
    uint256 floor;
    uint256 top;
    uint256 index;
    bytes32[] hashes;
    uint256 hashOrigin;
    uint256 retirements;
    uint256 fault;
}

using HeaderChain for Cursor global;

/// @notice Checks headers against Bitcoin's rules and appends them to the accumulator. This is the hot
/// loop; test/ReferenceChain.sol is the same in plain Solidity.
/// @dev A batch is packed as: the `ChainState` of the parent (128 bytes), a count of open peaks (1),
/// the prefix (20), those peaks (padded to 32), then 44 bytes a header: version, Merkle root, time, nonce.
/// The previous hash and the bits are derived, so a header with wrong ones shows as too little work.
library HeaderChain {
    uint256 internal constant HEADER_SIZE = 44;

    /// @dev Offsets in a `Cursor`.
    uint256 private constant OLD_TIMES = 32;
    uint256 private constant COUNTERS = 64;
    uint256 private constant HEADER = 124;
    uint256 private constant BLOCK_HASH = 128;
    uint256 private constant MERKLE_ROOT = 160;
    uint256 private constant BITS = 196;
    uint256 private constant NONCE = 200;
    uint256 private constant FLOOR = 224;
    uint256 private constant TOP = 256;
    uint256 private constant INDEX = 288;
    uint256 private constant HASHES = 320;
    uint256 private constant HASH_ORIGIN = 352;
    uint256 private constant RETIREMENTS = 384;
    uint256 private constant FAULT = 416;

    /// @dev One in each of six 40-bit lanes, and the bit above each lane's 32-bit time.
    uint256 private constant LANES = 0x000000000100000000010000000001000000000100000000010000000001;
    uint256 private constant GUARDS = 0x010000000001000000000100000000010000000001000000000100000000;

    /// @dev How the loop tells which error to raise.
    uint256 private constant LACKS_WORK = 1;
    uint256 private constant TOO_EARLY = 2;
    uint256 private constant TOO_LATE = 3;
    uint256 private constant LACKS_PEAKS = 4;
    uint256 private constant RETIRED = 5;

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
    /// @notice The header's version was retired by BIP 34, 66 or 65.
    error VersionTooOld(uint32 height);

    /// @notice Unpacks a batch. Its parent is only a claim until `digest` is found in a head.
    function open(bytes calldata batch, uint256 anchorHeight, uint256 retirements)
        internal
        pure
        returns (Cursor memory cursor, bytes calldata headers)
    {
        uint256 frontierSize;
        bool malformed;
        assembly ("memory-safe") {
            frontierSize := shl(5, add(byte(0, calldataload(add(batch.offset, 128))), 1))
            headers.offset := add(batch.offset, add(117, frontierSize))
            headers.length := sub(batch.length, add(117, frontierSize))
            malformed := or(slt(headers.length, HEADER_SIZE), gt(mod(headers.length, HEADER_SIZE), 0))
        }
        if (malformed) revert MalformedBatch();
        assembly ("memory-safe") {
            calldatacopy(cursor, batch.offset, 96)
            mstore(add(cursor, RETIREMENTS), retirements)
            mstore(add(cursor, BLOCK_HASH), calldataload(add(batch.offset, 96)))
            let index := sub(add(shr(224, calldataload(add(batch.offset, 80))), 1), anchorHeight)
            mstore(add(cursor, INDEX), index)

            let hashes := mload(0x40)
            let count := div(headers.length, HEADER_SIZE)
            mstore(hashes, count)
            mstore(add(cursor, HASHES), hashes)
            mstore(add(cursor, HASH_ORIGIN), sub(add(hashes, 32), shl(5, index)))

            let floor := add(add(hashes, 32), shl(5, count))
            // The prefix ends where its word would, so it is copied with the peaks and then moved left.
            calldatacopy(floor, add(batch.offset, 117), frontierSize)
            mstore(floor, shl(96, mload(floor)))
            mstore(add(cursor, FLOOR), floor)
            mstore(add(cursor, TOP), sub(add(floor, frontierSize), 32))
            // A header adds at most one peak, and a 32-bit height allows no more than 33 at once.
            if gt(count, 33) { count := 33 }
            mstore(0x40, add(add(floor, frontierSize), shl(5, count)))
        }
    }

    /// @notice The height of the chain so far.
    function height(Cursor memory cursor) internal pure returns (uint32) {
        return uint32(cursor.counters >> 96);
    }

    /// @notice The work of the chain so far.
    function work(Cursor memory cursor) internal pure returns (uint256) {
        return cursor.counters >> 128;
    }

    /// @notice The time of the last block so far.
    function time(Cursor memory cursor) internal pure returns (uint32) {
        return uint32(cursor.newTimes);
    }

    /// @notice A full-width hash of the last block and all that the next one is checked against.
    function seal(Cursor memory cursor) internal pure returns (bytes32) {
        return keccak256(abi.encode(cursor.newTimes, cursor.oldTimes, cursor.counters, cursor.blockHash));
    }

    /// @notice The digest of the chain so far.
    function digest(Cursor memory cursor) internal pure returns (uint160) {
        bytes32 root;
        bytes32 leaf;
        assembly ("memory-safe") {
            let peak := mload(add(cursor, FLOOR))
            mstore(0, mload(peak))
            for { let top := mload(add(cursor, TOP)) } lt(peak, top) {} {
                peak := add(peak, 32)
                mstore(32, mload(peak))
                mstore(0, and(keccak256(0, 64), NODE_MASK))
            }
            root := mload(0)
            mstore(0, mload(add(cursor, BLOCK_HASH)))
            mstore(32, and(keccak256(cursor, 96), NODE_MASK))
            leaf := and(keccak256(0, 64), NODE_MASK)
        }
        return Accumulator.digest(root, leaf, cursor.height());
    }

    /// @notice Whether these headers all come before the next retarget.
    function staysInPeriod(Cursor memory cursor, bytes calldata headers) internal pure returns (bool) {
        unchecked {
            return headers.length < (Difficulty.PERIOD - (cursor.height() % Difficulty.PERIOD)) * HEADER_SIZE;
        }
    }

    /// @notice Appends headers, in runs that share their bits.
    function extend(Cursor memory cursor, bytes calldata headers, Rules memory rules) internal view {
        bool varies = rules.minDifficulty && !rules.noRetarget;
        while (headers.length != 0) {
            uint256 position = (uint256(cursor.height()) + 1) % Difficulty.PERIOD;
            if (position == 0 || varies) {
                _setBits(cursor, position == 0, _littleEndian(uint256(bytes32(headers[36:]))), rules);
            }
            uint256 length = (varies ? 1 : Difficulty.PERIOD - position) * HEADER_SIZE;
            if (length > headers.length) length = headers.length;
            cursor.appendRun(headers[:length]);
            headers = headers[length:];
        }
    }

    /// @notice Appends those of the headers that are not above `top`, and returns the rest.
    function extendTo(Cursor memory cursor, uint256 top, bytes calldata headers, Rules memory rules)
        internal
        view
        returns (bytes calldata)
    {
        uint256 length;
        unchecked {
            if (top > cursor.height()) length = (top - cursor.height()) * HEADER_SIZE;
        }
        if (length > headers.length) length = headers.length;
        cursor.extend(headers[:length], rules);
        return headers[length:];
    }

    // solhint-disable function-max-lines
    /// @notice Appends one or more headers that all have the cursor's bits.
    /// @dev One function with few variables, since calls or a deeper stack would add a fifth to a header's cost.
    function appendRun(Cursor memory cursor, bytes calldata headers) internal view {
        uint256 step; // What a block adds to the counters: its work, and one to the height.
        uint256 shift;
        uint256 mantissa;
        unchecked {
            uint256 bits = uint32(cursor.counters >> 64);
            // Nobody can meet a target of under three bytes, so it gets no mantissa and every header fails.
            if (bits >= 0x03000000) {
                (shift, mantissa) = (8 * ((bits >> 24) - 3), bits & 0x7fffff);
                step = (Difficulty.toWork(mantissa << shift) << 128) + (1 << 96);
            }
            cursor.timeBitsNonce = bytes32(_littleEndian(bits << 224) << 192);
        }
        assembly ("memory-safe") {
            let source := headers.offset
            let end := add(source, headers.length)
            for {} 1 {} {
                mstore(add(cursor, COUNTERS), add(mload(add(cursor, COUNTERS)), step))

                // Hash the header. The result stays in scratch word 0 until the leaf is made.
                calldatacopy(add(cursor, HEADER), source, 4)
                calldatacopy(add(cursor, MERKLE_ROOT), add(source, 4), 36)
                calldatacopy(add(cursor, NONCE), add(source, 40), 4)
                {
                    let hashed := staticcall(gas(), 2, add(cursor, HEADER), 80, 0, 32)
                    hashed := and(staticcall(gas(), 2, 0, 32, 0, 32), hashed)
                    mstore(add(cursor, BLOCK_HASH), mload(0))

                    // The hash is little-endian. It is below the target if the three bytes in line with the
                    // mantissa are below that and all later ones are zero. (To equal it takes a preimage.)
                    let v := shl(shift, mload(0))
                    let leading := or(or(shr(248, v), shl(8, byte(1, v))), shl(16, byte(2, v)))
                    if iszero(gt(and(hashed, lt(leading, mantissa)), shl(24, v))) {
                        mstore(add(cursor, FAULT), LACKS_WORK)
                        break
                    }
                }

                // A version is signed and little-endian. With a last byte from 1 to 127, no rule retires it.
                if slt(shl(24, calldataload(source)), shl(248, 1)) {
                    let v := calldataload(source)
                    v := or(or(shr(248, v), shl(8, byte(1, v))), or(shl(16, byte(2, v)), shl(24, byte(3, v))))
                    if or(shr(31, v), iszero(v)) { v := 1 }
                    if lt(v, 4) {
                        v := and(shr(shl(5, sub(v, 1)), mload(add(cursor, RETIREMENTS))), 0xffffffff)
                        if iszero(lt(and(shr(96, mload(add(cursor, COUNTERS))), 0xffffffff), v)) {
                            mstore(add(cursor, FAULT), RETIRED)
                            break
                        }
                    }
                }

                // A time is after the median if it is after six of the eleven. One subtraction compares it
                // with a whole word of them: a lane keeps its guard bit only if its time is earlier.
                {
                    // Reversed through memory, or the optimizer would repeat the reversal at each use.
                    let t := calldataload(add(source, 8))
                    mstore8(60, t)
                    mstore8(61, shr(8, t))
                    mstore8(62, shr(16, t))
                    mstore8(63, shr(24, t))
                    t := and(mload(32), 0xffffffff)
                    let spread := add(mul(t, LANES), sub(GUARDS, LANES))
                    if xor(and(sub(spread, mload(cursor)), GUARDS), GUARDS) {
                        let earlier := and(sub(spread, mload(add(cursor, OLD_TIMES))), shr(40, GUARDS))
                        earlier := add(earlier, and(sub(spread, mload(cursor)), GUARDS))
                        // The remainder modulo 2^40 - 1 is the sum of the lanes.
                        if lt(mod(shr(32, earlier), 0xffffffffff), 6) {
                            mstore(add(cursor, FAULT), TOO_EARLY)
                            break
                        }
                    }
                    if gt(t, add(timestamp(), 7200)) {
                        mstore(add(cursor, FAULT), TOO_LATE)
                        break
                    }
                    let oldTimes := or(shl(40, mload(add(cursor, OLD_TIMES))), shr(200, mload(cursor)))
                    mstore(add(cursor, OLD_TIMES), and(oldTimes, shr(56, not(0))))
                    mstore(cursor, and(or(shl(40, mload(cursor)), t), shr(16, not(0))))
                }

                // Push the leaf, then merge one peak for each trailing one bit of its index.
                {
                    let index := mload(add(cursor, INDEX))
                    mstore(add(cursor, INDEX), add(index, 1))
                    mstore(add(mload(add(cursor, HASH_ORIGIN)), shl(5, index)), mload(0))
                    mstore(32, and(keccak256(cursor, 96), NODE_MASK))
                    let top := add(mload(add(cursor, TOP)), 32)
                    mstore(top, and(keccak256(0, 64), NODE_MASK))
                    for {} and(index, 1) { index := shr(1, index) } {
                        top := sub(top, 32)
                        if eq(top, mload(add(cursor, FLOOR))) {
                            mstore(add(cursor, FAULT), LACKS_PEAKS)
                            end := 0
                            break
                        }
                        mstore(top, and(keccak256(top, 64), NODE_MASK))
                    }
                    mstore(add(cursor, TOP), top)
                }
                source := add(source, HEADER_SIZE)
                if iszero(lt(source, end)) { break }
            }
        }
        if (cursor.fault != 0) _refuse(cursor.fault, cursor.height());
    }
    // solhint-enable function-max-lines

    /// @notice Sets the bits for a header that starts a period or may have the minimum difficulty.
    function _setBits(Cursor memory cursor, bool startsPeriod, uint256 newTime, Rules memory rules) private pure {
        unchecked {
            uint256 parentTime = cursor.time();
            uint32 bits = uint32(cursor.counters >> 64);
            uint32 periodBits = uint32(cursor.counters >> 32);
            uint32 periodStart = uint32(cursor.counters);
            if (startsPeriod) {
                if (rules.bip94 && newTime + 10 minutes < parentTime) revert TimeWarp(cursor.height() + 1);
                if (!rules.noRetarget) {
                    uint32 from = rules.bip94 ? periodBits : bits;
                    bits = Difficulty.retarget(from, periodStart, uint32(parentTime), rules.powLimitBits);
                }
                (periodBits, periodStart) = (bits, uint32(newTime));
            } else {
                bits = newTime > parentTime + 20 minutes ? rules.powLimitBits : periodBits;
            }
            cursor.counters =
                ((cursor.counters >> 96) << 96) | (uint256(bits) << 64) | (uint256(periodBits) << 32) | periodStart;
        }
    }

    /// @notice Raises the error for a fault of the loop.
    function _refuse(uint256 fault, uint32 faultHeight) private pure {
        if (fault == LACKS_WORK) revert InsufficientWork(faultHeight);
        if (fault == TOO_EARLY) revert TimeTooEarly(faultHeight);
        if (fault == TOO_LATE) revert TimeTooLate(faultHeight);
        if (fault == RETIRED) revert VersionTooOld(faultHeight);
        revert FrontierTooShort();
    }

    /// @notice Reads the first four bytes of a word in reverse.
    function _littleEndian(uint256 word) private pure returns (uint256 value) {
        assembly ("memory-safe") {
            value := or(or(shr(248, word), shl(8, byte(1, word))), or(shl(16, byte(2, word)), shl(24, byte(3, word))))
        }
    }
}

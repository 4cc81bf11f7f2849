// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

// solhint-disable no-unused-import
import {NODE_MASK} from "./Accumulator.sol";
import {BITS, BLOCK_HASH, COUNTERS, Cursor, FLOOR, HEADER, HEIGHT} from "./Cursor.sol";
import {LEAF, MERKLE_ROOT, NONCE, OLD_TIMES, PLACE, RETIREMENTS, TOP} from "./Cursor.sol";
import {Difficulty, Rules} from "./Difficulty.sol";
// solhint-enable no-unused-import

/// @notice Checks headers against Bitcoin's rules and appends them to the accumulator. This is the hot
/// loop; test/ReferenceChain.sol is the same in plain Solidity.
/// @dev A batch is packed as: the `ChainState` of the parent (128 bytes), a count of open peaks (1),
/// the prefix (20), those peaks (padded to 32), then 44 bytes a header: version, Merkle root, time, nonce.
/// The previous hash and the bits are derived, so a header with wrong ones shows as too little work.
library HeaderChain {
    using HeaderChain for Cursor;

    uint256 internal constant HEADER_SIZE = 44;

    /// @dev Three steps reverse four bytes. Multiplying makes four copies, the mask picks another byte from each, and
    /// the remainder adds up the 40-bit lanes, in which the copies were placed so that each byte has its new position.
    uint256 private constant FOUR_COPIES = (1 << 8) | (1 << 56) | (1 << 104) | (1 << 152);
    uint256 private constant ONE_OF_EACH = (0xff << 16) | (0xff << 80) | (0xff << 104) | (0xff << 168);
    uint256 private constant LANE_SUM = 0xffffffffff;

    /// @dev One in each of six 40-bit lanes, and the bit above each lane's 32-bit time.
    uint256 private constant LANES = 0x000000000100000000010000000001000000000100000000010000000001;
    uint256 private constant GUARDS = 0x010000000001000000000100000000010000000001000000000100000000;

    /// @dev How the loop tells which error to raise. No batch ends this early in calldata.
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
        returns (Cursor cursor, bytes calldata headers)
    {
        uint256 frontierSize;
        uint256 malformed;
        assembly ("memory-safe") {
            frontierSize := shl(5, add(byte(0, calldataload(add(batch.offset, 128))), 1))
            headers.offset := add(batch.offset, add(117, frontierSize))
            headers.length := sub(batch.length, add(117, frontierSize))
            malformed := or(slt(headers.length, HEADER_SIZE), mod(headers.length, HEADER_SIZE))
        }
        if (malformed != 0) revert MalformedBatch();
        assembly ("memory-safe") {
            cursor := add(mload(0x40), shl(5, div(headers.length, HEADER_SIZE)))
            let height := shr(224, calldataload(add(batch.offset, 80)))
            mstore(add(cursor, HEIGHT), height)
            mstore(add(cursor, PLACE), or(shl(32, sub(add(height, 1), anchorHeight)), mload(0x40)))
            calldatacopy(cursor, batch.offset, 96)
            mstore(0, calldataload(add(batch.offset, 96)))
            mstore(add(cursor, BLOCK_HASH), mload(0))
            mstore(32, and(keccak256(cursor, 96), NODE_MASK))
            mstore(add(cursor, LEAF), and(keccak256(0, 64), NODE_MASK))
            mstore(add(cursor, RETIREMENTS), retirements)
            // The prefix ends where its word would, so it is copied with the peaks and then moved left.
            calldatacopy(add(cursor, FLOOR), add(batch.offset, 117), frontierSize)
            mstore(add(cursor, FLOOR), shl(96, mload(add(cursor, FLOOR))))
            let top := add(add(cursor, sub(FLOOR, 32)), frontierSize)
            mstore(add(cursor, TOP), top)
            // A 32-bit height allows no more than 33 further peaks at once. Memory costs nothing until it is used.
            mstore(0x40, add(top, 1088))
        }
    }

    /// @notice The height of the parent of a batch that `open` has taken.
    function parentHeight(bytes calldata batch) internal pure returns (uint256 value) {
        assembly ("memory-safe") {
            value := shr(224, calldataload(add(batch.offset, 80)))
        }
    }

    /// @notice Whether these headers all come before the next retarget, on a network where only that changes the bits.
    function keepsBits(Cursor cursor, bytes calldata headers, bool minDifficulty) internal pure returns (bool keeps) {
        uint256 period = Difficulty.PERIOD;
        assembly ("memory-safe") {
            let left := sub(period, mod(mload(add(cursor, HEIGHT)), period))
            keeps := gt(lt(headers.length, mul(left, HEADER_SIZE)), minDifficulty)
        }
    }

    /// @notice Appends headers, in runs that share their bits.
    function extend(Cursor cursor, bytes calldata headers, Rules memory rules) internal view {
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
    function extendTo(Cursor cursor, uint256 top, bytes calldata headers, Rules memory rules)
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
    function appendRun(Cursor cursor, bytes calldata headers) internal view {
        uint256 end; // Where the headers end in calldata, or a fault.
        assembly ("memory-safe") {
            end := add(headers.offset, headers.length)
            let shift
            let mantissa
            let step // What a block adds to the counters: its work, as in `Difficulty.toWork`, and one to the height.
            {
                let bits := and(shr(64, mload(add(cursor, COUNTERS))), 0xffffffff)
                mstore(add(cursor, sub(BITS, 28)), mod(and(mul(bits, FOUR_COPIES), ONE_OF_EACH), LANE_SUM))
                // Nobody can meet a target of under three bytes, so it gets no mantissa and every header fails.
                if gt(bits, 0x02ffffff) {
                    shift := shl(3, sub(shr(24, bits), 3))
                    mantissa := and(bits, 0x7fffff)
                    step := shl(shift, mantissa)
                    step := add(shl(128, div(not(step), add(step, 1))), or(shl(128, 1), shl(96, 1)))
                }
            }
            let source := headers.offset
            let place := mload(add(cursor, PLACE))
            let top := mload(add(cursor, TOP))
            for {} 1 {} {
                mstore(add(cursor, COUNTERS), add(mload(add(cursor, COUNTERS)), step))

                // Hash the header. The result stays in scratch word 0 until the leaf is made.
                calldatacopy(add(cursor, HEADER), source, 4)
                calldatacopy(add(cursor, MERKLE_ROOT), add(source, 4), 36)
                mstore(add(cursor, NONCE), calldataload(add(source, 40)))
                {
                    let hashed := staticcall(gas(), 2, add(cursor, HEADER), 80, 0, 32)
                    hashed := and(staticcall(gas(), 2, 0, 32, 0, 32), hashed)
                    mstore(add(cursor, BLOCK_HASH), mload(0))

                    // The hash is little-endian. It is below the target if the three bytes in line with the
                    // mantissa are below that and all later ones are zero. (To equal it takes a preimage.)
                    let v := shl(shift, mload(0))
                    let leading := mod(and(mul(shr(224, v), FOUR_COPIES), ONE_OF_EACH), LANE_SUM)
                    if iszero(gt(and(hashed, lt(leading, mantissa)), shl(24, v))) {
                        end := LACKS_WORK
                        break
                    }
                }

                // A version is signed and little-endian. With a last byte from 1 to 127, no rule retires it.
                if slt(shl(24, calldataload(source)), shl(248, 1)) {
                    let v := mod(and(mul(shr(224, calldataload(source)), FOUR_COPIES), ONE_OF_EACH), LANE_SUM)
                    if or(shr(31, v), iszero(v)) { v := 1 }
                    if lt(v, 4) {
                        v := and(shr(shl(5, sub(v, 1)), mload(add(cursor, RETIREMENTS))), 0xffffffff)
                        if iszero(lt(and(shr(96, mload(add(cursor, COUNTERS))), 0xffffffff), v)) {
                            end := RETIRED
                            break
                        }
                    }
                }

                // A time is after the median if it is after six of the eleven. One subtraction compares it
                // with a whole word of them: a lane keeps its guard bit only if its time is earlier.
                {
                    // From calldata, the optimizer would read and reverse it again at each use.
                    let t := and(mload(add(cursor, sub(BITS, 32))), 0xffffffff)
                    t := mod(and(mul(t, FOUR_COPIES), ONE_OF_EACH), LANE_SUM)
                    let spread := add(mul(t, LANES), sub(GUARDS, LANES))
                    if xor(and(sub(spread, mload(cursor)), GUARDS), GUARDS) {
                        let earlier := and(sub(spread, mload(add(cursor, OLD_TIMES))), shr(40, GUARDS))
                        earlier := add(earlier, and(sub(spread, mload(cursor)), GUARDS))
                        // The remainder modulo 2^40 - 1 is the sum of the lanes.
                        if lt(mod(shr(32, earlier), LANE_SUM), 6) {
                            end := TOO_EARLY
                            break
                        }
                    }
                    if gt(t, add(timestamp(), 7200)) {
                        end := TOO_LATE
                        break
                    }
                    let oldTimes := or(shl(40, mload(add(cursor, OLD_TIMES))), shr(200, mload(cursor)))
                    mstore(add(cursor, OLD_TIMES), and(oldTimes, shr(56, not(0))))
                    mstore(cursor, and(or(shl(40, mload(cursor)), t), shr(16, not(0))))
                }

                // Push the leaf, then merge one peak for each trailing one bit of its index.
                mstore(and(place, 0xffffffff), mload(0))
                mstore(32, and(keccak256(cursor, 96), NODE_MASK))
                top := add(top, 32)
                {
                    let leaf := and(keccak256(0, 64), NODE_MASK)
                    mstore(top, leaf)
                    mstore(add(cursor, LEAF), leaf)
                }
                for { let ones := place } and(ones, shl(32, 1)) { ones := shr(1, ones) } {
                    top := sub(top, 32)
                    if eq(top, add(cursor, FLOOR)) {
                        end := LACKS_PEAKS
                        break
                    }
                    mstore(top, and(keccak256(top, 64), NODE_MASK))
                }
                place := add(place, add(shl(32, 1), 32))
                source := add(source, HEADER_SIZE)
                if iszero(lt(source, end)) { break }
            }
            mstore(add(cursor, PLACE), place)
            mstore(add(cursor, TOP), top)
            mstore(add(cursor, HEIGHT), and(shr(96, mload(add(cursor, COUNTERS))), 0xffffffff))
        }
        if (end <= RETIRED) _refuse(end, cursor.height());
    }
    // solhint-enable function-max-lines

    /// @notice Sets the bits for a header that starts a period or may have the minimum difficulty.
    function _setBits(Cursor cursor, bool startsPeriod, uint256 newTime, Rules memory rules) private pure {
        unchecked {
            uint256 parentTime = cursor.time();
            uint32 bits = uint32(cursor.counters() >> 64);
            uint32 periodBits = uint32(cursor.counters() >> 32);
            uint32 periodStart = uint32(cursor.counters());
            if (startsPeriod) {
                if (rules.bip94 && newTime + 10 minutes < parentTime) revert TimeWarp(cursor.height() + 1);
                if (!rules.noRetarget) {
                    uint32 from = rules.bip94 ? periodBits : bits;
                    bits = Difficulty.retarget(from, periodStart, uint32(parentTime), rules.powLimitBits);
                }
                assembly ("memory-safe") {
                    let retirements := and(mload(add(cursor, RETIREMENTS)), 0xffffffffffffffffffffffff)
                    mstore(add(cursor, RETIREMENTS), or(shl(224, periodBits), retirements))
                }
                (periodBits, periodStart) = (bits, uint32(newTime));
            } else {
                bits = newTime > parentTime + 20 minutes ? rules.powLimitBits : periodBits;
            }
            uint256 counters = ((cursor.counters() >> 96) << 96) | (uint256(bits) << 64);
            counters |= (uint256(periodBits) << 32) | periodStart;
            assembly ("memory-safe") {
                mstore(add(cursor, COUNTERS), counters)
            }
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
    function _littleEndian(uint256 word) private pure returns (uint256) {
        unchecked {
            return (((word >> 224) * FOUR_COPIES) & ONE_OF_EACH) % LANE_SUM;
        }
    }
}

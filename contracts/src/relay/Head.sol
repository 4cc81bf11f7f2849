// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice One commit, in one storage word.
/// @dev From the top: digest (160 bits), height (32), Ethereum block (32), the tip's time without its last
/// byte (24), sequence (7), handed over (1). The digest binds the accumulator's root, the last leaf and its height.
/// Forging one is a second-preimage search, not a birthday search, because each true digest costs a block.
type Head is uint256;

using Heads for Head global;

/// @notice Packs and unpacks a `Head`.
library Heads {
    uint256 private constant SEQUENCE_MASK = 127;
    uint256 private constant TIME_MASK = 0xffffff00;
    uint256 private constant MANTISSA_BITS = 17;

    /// @notice A head made in this block.
    /// @param count The lowest byte: twice the sequence, plus one if ownership has moved.
    function make(uint160 digest_, uint32 height_, uint256 time_, uint256 count) internal view returns (Head) {
        return Head.wrap(
            (uint256(digest_) << 96) | (uint256(height_) << 64) | (uint256(uint32(block.number)) << 32)
                | (time_ & TIME_MASK) | uint8(count)
        );
    }

    /// @notice The head after `head`, made in this block.
    function next(Head head, uint160 digest_, uint32 height_, uint256 time_) internal view returns (Head made) {
        // `make`, with the count that follows `head`'s.
        assembly ("memory-safe") {
            made := or(shl(96, digest_), shl(64, and(height_, 0xffffffff)))
            made := or(made, shl(32, and(number(), 0xffffffff)))
            made := or(made, or(and(time_, TIME_MASK), and(add(head, 2), 0xff)))
        }
    }

    /// @notice The digest of the chain as it was at this commit.
    function digest(Head head) internal pure returns (uint160) {
        return uint160(Head.unwrap(head) >> 96);
    }

    /// @notice Whether this is the head's digest.
    function hasDigest(Head head, uint160 other) internal pure returns (bool same) {
        assembly ("memory-safe") {
            same := iszero(shr(96, xor(head, shl(96, other))))
        }
    }

    /// @notice The highest block that the digest vouches for: its tip, unless a reorg has lowered it.
    function height(Head head) internal pure returns (uint32) {
        return uint32(Head.unwrap(head) >> 64);
    }

    /// @notice The Ethereum block of the commit.
    function madeIn(Head head) internal pure returns (uint256) {
        return uint32(Head.unwrap(head) >> 32);
    }

    /// @notice The time of the tip, rounded down to 256 seconds.
    function time(Head head) internal pure returns (uint256) {
        return Head.unwrap(head) & TIME_MASK;
    }

    /// @notice The commit's number, modulo 128. Its lowest bit is the slot that the head is in.
    function sequence(Head head) internal pure returns (uint256) {
        return (Head.unwrap(head) >> 1) & SEQUENCE_MASK;
    }

    /// @notice Whether the commit's number is a multiple of `interval`, a power of two up to 128.
    function isEvery(Head head, uint256 interval) internal pure returns (bool) {
        unchecked {
            return Head.unwrap(head) & ((interval - 1) << 1) == 0;
        }
    }

    /// @notice Whether `head` came exactly `commits` commits after `earlier`.
    function follows(Head head, Head earlier, uint256 commits) internal pure returns (bool) {
        unchecked {
            return head.sequence() == (earlier.sequence() + commits) & SEQUENCE_MASK;
        }
    }

    /// @notice Whether ownership has ever moved. Until it has, checking the owner needs no storage read.
    function handedOver(Head head) internal pure returns (bool) {
        return Head.unwrap(head) & 1 != 0;
    }

    /// @notice The head with `handedOver` set.
    function markHandedOver(Head head) internal pure returns (Head) {
        return Head.wrap(Head.unwrap(head) | 1);
    }

    /// @notice The head, vouching for nothing above `forkHeight`.
    function lowerTo(Head head, uint32 forkHeight) internal pure returns (Head) {
        return Head.wrap((Head.unwrap(head) & ~(uint256(type(uint32).max) << 64)) | (uint256(forkHeight) << 64));
    }

    /// @notice The head with a work ceiling in place of its time.
    function showing(Head head, uint256 ceiling) internal pure returns (Head) {
        return Head.wrap((Head.unwrap(head) & ~TIME_MASK) | (ceiling << 8));
    }

    /// @notice An upper bound of `work` as an exponent (7 bits) and a mantissa (17). It stands for
    /// ((mantissa + 1) << exponent) - 1, which is above the work by less than one part in 65,536.
    function workCeiling(uint256 work) internal pure returns (uint256) {
        uint256 exponent;
        unchecked {
            for (; work >> MANTISSA_BITS != 0; work >>= 1) ++exponent;
        }
        return (exponent << MANTISSA_BITS) | work;
    }
}

// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice One commit, in one storage word.
/// @dev From the top: digest (160 bits), height (32), Ethereum block (32), work ceiling (24),
/// sequence (7), handed over (1). The digest binds the accumulator's root, the last leaf and its height.
/// Forging one is a second-preimage search, not a birthday search, because each true digest costs a block.
type Head is uint256;

using Heads for Head global;

/// @notice Packs and unpacks a `Head`.
library Heads {
    uint256 private constant SEQUENCE_MASK = 127;
    uint256 private constant MANTISSA_BITS = 17;

    /// @notice A head made in this block.
    function make(uint160 digest_, uint32 height_, uint256 sequence_, bool handedOver_) internal view returns (Head) {
        return Head.wrap(
            (uint256(digest_) << 96) | (uint256(height_) << 64) | (uint256(uint32(block.number)) << 32)
                | ((sequence_ & SEQUENCE_MASK) << 1) | (handedOver_ ? 1 : 0)
        );
    }

    /// @notice The head after `head`, made in this block.
    function next(Head head, uint160 digest_, uint32 height_) internal view returns (Head) {
        unchecked {
            // The lowest byte is the sequence and then the flag, so adding two counts on and wraps.
            return Head.wrap(Head.unwrap(make(digest_, height_, 0, false)) | uint8(Head.unwrap(head) + 2));
        }
    }

    /// @notice The digest of the chain as it was at this commit.
    function digest(Head head) internal pure returns (uint160) {
        return uint160(Head.unwrap(head) >> 96);
    }

    /// @notice The highest block that the digest vouches for: its tip, unless a reorg has lowered it.
    function height(Head head) internal pure returns (uint32) {
        return uint32(Head.unwrap(head) >> 64);
    }

    /// @notice The commit's number, modulo 128. Its lowest bit is the slot that the head is in.
    function sequence(Head head) internal pure returns (uint256) {
        return (Head.unwrap(head) >> 1) & SEQUENCE_MASK;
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

    /// @notice An upper bound of the chainwork, above it by less than one part in 65,536.
    function workCeiling(Head head) internal pure returns (uint256) {
        uint256 float = (Head.unwrap(head) >> 8) & 0xffffff;
        unchecked {
            return (((float & ((1 << MANTISSA_BITS) - 1)) + 1) << (float >> MANTISSA_BITS)) - 1;
        }
    }

    /// @notice A new head with its work ceiling filled in.
    /// @param earlier Any head with less work; starting from its exponent saves a search.
    function withWork(Head head, uint256 work, Head earlier) internal pure returns (Head) {
        uint256 exponent = (Head.unwrap(earlier) >> (8 + MANTISSA_BITS)) & 127;
        unchecked {
            while (work >> (exponent + MANTISSA_BITS) != 0) ++exponent;
        }
        return Head.wrap(Head.unwrap(head) | (((exponent << MANTISSA_BITS) | (work >> exponent)) << 8));
    }
}

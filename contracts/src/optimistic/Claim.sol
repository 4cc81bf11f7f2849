// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice One claim or checked commit, in one storage word.
/// @dev From the top: digest (160 bits), height (32), the time from which it can be read (32), the age of its
/// tip then in units of 256 seconds (16), the claimer's seat (14), frozen (1), lap (1).
type Claim is uint256;

using Claims for Claim global;

/// @notice Packs and unpacks a `Claim`.
library Claims {
    /// @notice The highest seat. Seat zero stands for a commit that was checked.
    uint256 internal constant LAST_SEAT = 0x3fff;
    /// @notice Set in the latest claim when something may be stopping claims. The next claim looks, and clears it.
    uint256 internal constant FROZEN = 2;
    /// @notice Flips each time that the ring of claims starts over.
    uint256 internal constant LAP = 1;
    /// @notice A claim of nothing. It is not zero, which would make the slot's next use several times as dear.
    uint256 internal constant EMPTY = MAX_AGE << 16;
    uint256 private constant MAX_AGE = 0xffff;

    /// @notice A claim without a seat or flags.
    function make(uint160 digest_, uint32 height_, uint256 tipTime_, uint256 readableAt_)
        internal
        pure
        returns (Claim)
    {
        uint256 word = (uint256(digest_) << 96) | (uint256(height_) << 64) | (readableAt_ << 32);
        return Claim.wrap(word | (_age(tipTime_, readableAt_) << 16));
    }

    /// @notice A claim of a digest and a height alone.
    function naming(uint160 digest_, uint32 height_) internal pure returns (Claim) {
        return Claim.wrap((uint256(digest_) << 96) | (uint256(height_) << 64));
    }

    /// @notice The digest of the chain up to the claim's tip.
    function digest(Claim claim) internal pure returns (uint160) {
        return uint160(Claim.unwrap(claim) >> 96);
    }

    /// @notice The height of the claim's tip.
    function height(Claim claim) internal pure returns (uint32) {
        return uint32(Claim.unwrap(claim) >> 64);
    }

    /// @notice Whether the claim names this digest at this height. A liar can give a true digest a false one.
    function isAt(Claim claim, uint160 digest_, uint32 height_) internal pure returns (bool) {
        return claim.digest() == digest_ && claim.height() == height_;
    }

    /// @notice Whether the claim names this digest, and reaches this height.
    function covers(Claim claim, uint160 digest_, uint32 height_) internal pure returns (bool) {
        return claim.digest() == digest_ && claim.height() >= height_;
    }

    /// @notice The end of the claim's window.
    function readableAt(Claim claim) internal pure returns (uint256) {
        return uint32(Claim.unwrap(claim) >> 32);
    }

    /// @notice Whether the window is still open, so that the claim vouches for nothing.
    function isPending(Claim claim) internal view returns (bool) {
        return claim.readableAt() > block.timestamp;
    }

    /// @notice The time of the tip, rounded down, or zero if that was half a year old when it was claimed.
    function tipTime(Claim claim) internal pure returns (uint256) {
        uint256 age = uint16(Claim.unwrap(claim) >> 16);
        unchecked {
            return age == MAX_AGE ? 0 : claim.readableAt() - (age << 8);
        }
    }

    /// @notice Whether the claim is true of a tip with this time.
    function datesTipAt(Claim claim, uint256 time) internal pure returns (bool) {
        return uint16(Claim.unwrap(claim) >> 16) == _age(time, claim.readableAt());
    }

    /// @notice The seat of the bond that is at stake.
    function seat(Claim claim) internal pure returns (uint256) {
        return (Claim.unwrap(claim) >> 2) & LAST_SEAT;
    }

    /// @notice Those of the flags in `mask` that are set.
    function flags(Claim claim, uint256 mask) internal pure returns (uint256) {
        return Claim.unwrap(claim) & mask;
    }

    /// @notice The claim with these flags and no others.
    function flagged(Claim claim, uint256 flags_) internal pure returns (Claim) {
        return Claim.wrap((Claim.unwrap(claim) & ~(FROZEN | LAP)) | flags_);
    }

    /// @notice The age field of a tip, rounded up.
    function _age(uint256 time, uint256 now_) private pure returns (uint256 age) {
        unchecked {
            if (time < now_) age = (now_ - time + 255) >> 8;
        }
        if (age > MAX_AGE) age = MAX_AGE;
    }
}

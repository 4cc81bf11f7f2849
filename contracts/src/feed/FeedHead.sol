// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @dev The feed's state in one slot. From the top: digest (176 bits), time of the commit (32),
/// stamp (24), generation (23), handed over (1).
type FeedHead is uint256;

using FeedHeads for FeedHead global;

/// @notice Packs and unpacks a `FeedHead`.
library FeedHeads {
    uint256 private constant TIME_SHIFT = 48;
    uint256 private constant TIME_MASK = 0xffffffff << TIME_SHIFT;
    uint256 private constant STAMP_MASK = 0xffffff << 24;
    uint256 private constant MAX_GENERATION = (1 << 23) - 1;

    /// @notice Every generation has been used; replicas can now only be evicted one by one.
    error OutOfGenerations();

    /// @notice The head with another digest, committed now.
    function commit(FeedHead head, bytes22 newDigest) internal view returns (FeedHead) {
        uint256 stamped = uint256(bytes32(newDigest)) | (uint256(uint32(block.timestamp)) << TIME_SHIFT);
        return FeedHead.wrap(stamped | uint48(FeedHead.unwrap(head)));
    }

    /// @notice The digest of all records.
    function digest(FeedHead head) internal pure returns (bytes22) {
        return bytes22(bytes32(FeedHead.unwrap(head)));
    }

    /// @notice When the digest was committed.
    function time(FeedHead head) internal pure returns (uint32) {
        return uint32(FeedHead.unwrap(head) >> TIME_SHIFT);
    }

    /// @notice Only replicas of this generation count.
    function generation(FeedHead head) internal pure returns (uint256) {
        return (FeedHead.unwrap(head) >> 1) & MAX_GENERATION;
    }

    /// @notice Whether the deployer has stopped being the owner.
    function handedOver(FeedHead head) internal pure returns (bool) {
        return FeedHead.unwrap(head) & 1 != 0;
    }

    /// @notice Names the digest and the changes to replicas so far. It leaves out the time, so that commits
    /// that a reorg moves to other blocks still follow each other.
    function version(FeedHead head) internal pure returns (bytes8) {
        return bytes8(_mix(FeedHead.unwrap(head) & ~TIME_MASK, 0));
    }

    /// @notice The head after the change to a replica that `change` identifies.
    function stamp(FeedHead head, bytes32 change) internal pure returns (FeedHead) {
        uint256 word = FeedHead.unwrap(head);
        unchecked {
            // A step from 1 to 2^24 - 1 never leads back to the same stamp.
            uint256 step = (uint256(_mix(word & STAMP_MASK, change)) % 0xffffff) + 1;
            return FeedHead.wrap((word & ~STAMP_MASK) | ((word + (step << 24)) & STAMP_MASK));
        }
    }

    /// @notice The head, stamped once more if it would have the version of `earlier`.
    function distinctFrom(FeedHead head, FeedHead earlier) internal pure returns (FeedHead) {
        return (FeedHead.unwrap(head) ^ FeedHead.unwrap(earlier)) & ~TIME_MASK == 0 ? head.stamp(0) : head;
    }

    /// @notice The head under which no earlier replica counts.
    function nextGeneration(FeedHead head) internal pure returns (FeedHead) {
        if (head.generation() == MAX_GENERATION) revert OutOfGenerations();
        return FeedHead.wrap(FeedHead.unwrap(head) + 2);
    }

    /// @notice The head after a change of owner.
    function markHandedOver(FeedHead head) internal pure returns (FeedHead) {
        return FeedHead.wrap(FeedHead.unwrap(head) | 1);
    }

    /// @notice Hashes two words.
    function _mix(uint256 a, bytes32 b) private pure returns (bytes32 mixed) {
        assembly ("memory-safe") {
            mstore(0, a)
            mstore(32, b)
            mixed := keccak256(0, 64)
        }
    }
}

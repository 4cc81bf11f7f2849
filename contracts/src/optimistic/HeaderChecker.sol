// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Accumulator} from "../relay/Accumulator.sol";
import {Cursor} from "../relay/Cursor.sol";
import {Difficulty, Rules} from "../relay/Difficulty.sol";
import {HeaderChain} from "../relay/HeaderChain.sol";

/// @notice What a batch of valid headers amounts to. Its parent is only the batch's word until a digest matches.
/// @param parentCounters The parent's counters; see `ChainState`.
/// @param waypoint The digest at the height that the caller asked about, or zero if the batch does not reach it.
/// @param checkpoint The digest at the first block of the period that the batch enters, or zero.
/// @param seal A hash of the digest and, at full width, of all that the next header is checked against.
struct Run {
    uint160 parent;
    uint256 parentCounters;
    bytes32 parentSeal;
    uint160 waypoint;
    uint160 checkpoint;
    uint160 digest;
    uint256 counters;
    bytes32 seal;
    uint32 height;
    uint32 time;
    bytes32 blockHash;
}

/// @notice Puts headers through the code that `PowRelay` uses. It keeps nothing, and is a contract of its
/// own only because it would not fit in the optimistic relay's 24,576 bytes.
contract HeaderChecker {
    using HeaderChain for Cursor;

    /// @notice A batch may cross one retarget at most.
    error SecondRetarget();
    /// @notice The proof's length does not fit its heights.
    error MalformedProof();

    /// @notice Reverts unless the batch's headers keep the rules; see `HeaderChain` for its format.
    function check(
        bytes calldata batch,
        uint256 waypoint,
        uint256 anchorHeight,
        uint256 retirements,
        Rules memory rules
    ) external view returns (Run memory run) {
        Cursor cursor;
        (cursor, batch) = HeaderChain.open(batch, anchorHeight, retirements);
        (run.parent, run.parentCounters, run.parentSeal) = (cursor.digest(), cursor.counters(), _seal(cursor));
        _walk(run, cursor, batch, waypoint, rules);
        (run.digest, run.counters, run.seal) = (cursor.digest(), cursor.counters(), _seal(cursor));
        (run.height, run.time, run.blockHash) = (cursor.height(), cursor.time(), cursor.blockHash());
    }

    /// @notice Opens a block proof: a block's hash (32 bytes), its height (4) and its `Accumulator` proof.
    /// @return witness The digest that the proof leads to.
    /// @return upToBlock The digest that this chain had when the block was its tip.
    function locate(bytes calldata blockProof, uint256 anchorHeight)
        external
        pure
        returns (uint160 witness, uint160 upToBlock)
    {
        bytes32 blockHash = bytes32(blockProof);
        uint256 height = uint32(bytes4(blockProof[32:]));
        uint256 slot;
        (witness, slot) = Accumulator.provenDigest(blockHash, height, anchorHeight, blockProof[36:]);
        if (slot > type(uint8).max) revert MalformedProof();
        upToBlock = Accumulator.digestAt(blockHash, height, anchorHeight, blockProof[36:]);
    }

    /// @notice Appends the headers, and notes the digests at the waypoint and at the next period's first block.
    function _walk(Run memory run, Cursor cursor, bytes calldata headers, uint256 waypoint, Rules memory rules)
        private
        view
    {
        uint256 boundary = (cursor.height() / Difficulty.PERIOD + 1) * Difficulty.PERIOD;
        while (true) {
            uint256 height = cursor.height();
            if (height == waypoint) run.waypoint = cursor.digest();
            if (height == boundary) run.checkpoint = cursor.digest();
            if (height == boundary + Difficulty.PERIOD) revert SecondRetarget();
            if (headers.length == 0) return;
            uint256 stop = height < boundary ? boundary : boundary + Difficulty.PERIOD;
            if (height < waypoint && waypoint < stop) stop = waypoint;
            headers = cursor.extendTo(stop, headers, rules);
        }
    }

    /// @notice See `Run`.
    function _seal(Cursor cursor) private pure returns (bytes32) {
        return keccak256(abi.encode(cursor.digest(), cursor.seal()));
    }
}

// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IBitcoinRelay} from "../interfaces/IBitcoinRelay.sol";
import {IFreshRelay} from "../interfaces/IFreshRelay.sol";
import {Accumulator} from "./Accumulator.sol";
import {ChainState} from "./ChainState.sol";
import {Head, Heads} from "./Head.sol";
import {Relay} from "./Relay.sol";

/// @notice A relay whose commits can be read at once, and whose tip gives the confirmations.
/// @dev Commits alternate between head slots 0 and 1, so a proof outlives the next commit.
abstract contract HeadRelay is Relay {
    uint256 internal constant HEAD_SLOTS = 5;

    address private immutable FIRST_OWNER;

    Head[HEAD_SLOTS] internal _heads;

    constructor(bytes32 genesis, ChainState memory anchorState, uint256 poolSize)
        Relay(genesis, anchorState, poolSize)
    {
        FIRST_OWNER = msg.sender;
        uint160 digest = _anchorDigest(anchorState);
        _heads[0] = Heads.make(digest, ANCHOR_HEIGHT, anchorState.newTimes, 0);
        _heads[1] = Heads.make(digest, ANCHOR_HEIGHT, anchorState.newTimes, type(uint8).max - 1);
    }

    /// @notice The stored heads, from which relayers and providers learn the contract's state.
    /// @dev Each shows a ceiling of the best chain's work where it stores a time.
    function heads() external view returns (Head[HEAD_SLOTS] memory shown) {
        uint256 ceiling = Heads.workCeiling(tipWork());
        for (uint256 slot; slot < HEAD_SLOTS; ++slot) {
            shown[slot] = _heads[slot].showing(ceiling);
        }
    }

    /// @inheritdoc IBitcoinRelay
    function tipHeight() public view override returns (uint32) {
        (uint32 even, uint32 odd) = (_heads[0].height(), _heads[1].height());
        return even > odd ? even : odd;
    }

    /// @inheritdoc IFreshRelay
    /// @dev A reorg lowers the heads, so each shows a part of the best chain that has stood since it was made.
    function hasStood(uint32 height, uint32 blocks) public view override returns (bool) {
        if (blocks > block.number) return false;
        uint256 then = block.number - blocks;
        for (uint256 slot; slot < HEAD_SLOTS; ++slot) {
            Head head = _heads[slot];
            if (head.digest() != 0 && head.height() >= height && head.madeIn() <= then) return true;
        }
        return _recalls(height, then);
    }

    /// @notice Stores the newest head.
    function _commit(Head head, bytes32 blockHash) internal {
        bytes32 topic = Committed.selector;
        // `_heads[head.sequence() & 1] = head` and `emit Committed(head.height(), blockHash)`, without
        // the bounds check, and without touching new memory.
        assembly ("memory-safe") {
            sstore(add(_heads.slot, and(shr(1, head), 1)), head)
            mstore(0, and(shr(64, head), 0xffffffff))
            mstore(32, blockHash)
            log1(0, 64, topic)
        }
    }

    /// @notice Moves ownership, and notes in both recent heads that the first owner no longer counts.
    function _transferOwnership(address newOwner) internal override {
        if (owner() != address(0)) {
            (_heads[0], _heads[1]) = (_heads[0].markHandedOver(), _heads[1].markHandedOver());
        }
        super._transferOwnership(newOwner);
    }

    /// @notice The last two heads.
    function _recentHeads() internal view returns (Head latest, Head previous) {
        (latest, previous) = (_heads[0], _heads[1]);
        if (previous.follows(latest, 1)) (latest, previous) = (previous, latest);
    }

    /// @notice Whether the owner is calling, given either recent head.
    function _isOwner(Head recent) internal view returns (bool) {
        return msg.sender == (recent.handedOver() ? owner() : FIRST_OWNER);
    }

    /// @notice Reverts unless a proof, or failing that a replica, shows the block with enough confirmations.
    function _verify(bytes32 blockHash, uint32 height, uint32 confirmations, bytes calldata headerProof)
        internal
        view
        override
    {
        if (headerProof.length == 0) {
            if (!_isReplicated(blockHash, height)) revert NotReplicated(height);
        } else {
            uint256 reach = _reach(blockHash, height, headerProof);
            if (reach > height) {
                unchecked {
                    if (reach - height >= confirmations) return;
                }
            } else if (!_isReplicated(blockHash, height)) {
                revert HeaderNotProven(height);
            }
        }
        if (!_isBuried(height, confirmations)) _refuseShallow(height, confirmations);
    }

    /// @notice Whether the tip gives enough confirmations. Either head may show it; one is often enough.
    function _isBuried(uint32 height, uint32 confirmations) internal view override returns (bool) {
        return _buries(_heads[0], height, confirmations) || _buries(_heads[1], height, confirmations);
    }

    /// @notice Whether this head alone gives enough confirmations.
    function _buries(Head head, uint256 height, uint256 confirmations) internal pure returns (bool) {
        unchecked {
            return height + confirmations <= uint256(head.height()) + 1;
        }
    }

    /// @notice Stops every digest from vouching for the blocks above `forkHeight`.
    function _lowerTo(uint32 forkHeight) internal override {
        for (uint256 slot; slot < HEAD_SLOTS; ++slot) {
            if (_heads[slot].height() > forkHeight) _heads[slot] = _heads[slot].lowerTo(forkHeight);
        }
    }

    /// @notice Replicates a block that has just been verified with these confirmations.
    function _keep(bytes32 blockHash, uint32 height, uint32) internal override {
        _replicate(blockHash, height);
    }

    /// @notice Whether a replica shows the block with enough confirmations.
    function _replicaConfirms(bytes32 blockHash, uint32 height, uint32 confirmations)
        internal
        view
        override
        returns (bool)
    {
        return _isReplicated(blockHash, height) && _isBuried(height, confirmations);
    }

    /// @notice Whether the digest that an `Accumulator` proof names vouches for the block.
    function _vouchesFor(bytes32 blockHash, uint32 height, bytes calldata proof)
        internal
        view
        override
        returns (bool)
    {
        return _reach(blockHash, height, proof) > height;
    }

    /// @notice The time of the tip.
    function _tipTime() internal view override returns (uint256) {
        (Head latest,) = _recentHeads();
        return latest.time();
    }

    /// @notice One above the highest block that the head which a proof names vouches for, or zero if the proof
    /// does not lead from the block to that head's digest.
    function _reach(bytes32 blockHash, uint256 height, bytes calldata headerProof)
        private
        view
        returns (uint256 reach)
    {
        (uint160 digest, uint256 slot) = Accumulator.provenDigest(blockHash, height, ANCHOR_HEIGHT, headerProof);
        Head head;
        // `_heads[slot]`, or an empty head that vouches for nothing.
        assembly ("memory-safe") {
            head := mul(sload(add(_heads.slot, slot)), lt(slot, HEAD_SLOTS))
        }
        unchecked {
            if (head.digest() == digest) reach = uint256(head.height()) + 1;
        }
    }
}

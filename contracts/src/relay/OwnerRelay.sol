// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IFreshRelay} from "../interfaces/IFreshRelay.sol";
import {ChainState} from "./ChainState.sol";
import {Head} from "./Head.sol";
import {HeadRelay} from "./HeadRelay.sol";
import {Relay} from "./Relay.sol";

/// @notice The relay that trusts its owner: a commit is one digest, whatever the number of headers.
/// @dev The owner posts a `Head` with the digest, the height and the next sequence number. In place of the
/// Ethereum block and the time it names what the commit builds on: the last byte of the number of
/// a block in which the owner read the latest head, the first three bytes of that block's hash, and the
/// first three of that head's digest.
contract OwnerRelay is HeadRelay {
    /// @notice Another commit came first. Read the heads again.
    error StaleCommit();
    /// @notice The heights contradict each other or the chain so far.
    error BadHeight(uint32 height);
    /// @notice Only an owner can commit, so this relay must keep one. Transfer the ownership instead.
    error OwnerIsNeeded();

    constructor(bytes32 genesis, ChainState memory anchorState, uint256 poolSize)
        HeadRelay(genesis, anchorState, poolSize)
    {}

    /// @notice Extends the chain to the block with hash `tipHash`.
    function commit(Head posted, bytes32 tipHash) external {
        _commit(_admit(posted), tipHash);
    }

    /// @notice Extends the chain and places replicas.
    /// @param replicas Each is the first 28 bytes of a block hash and then its height.
    function commitAndReplicate(Head posted, bytes32 tipHash, bytes32[] calldata replicas) external {
        _commit(_admit(posted), tipHash);
        for (uint256 i; i < replicas.length; ++i) {
            bytes32 replica;
            assembly ("memory-safe") {
                replica := calldataload(add(replicas.offset, shl(5, i)))
            }
            uint32 height = uint32(uint256(replica));
            // A reorg sweeps only up to the tip.
            if (height > posted.height()) revert BadHeight(height);
            _replicate(replica, height);
        }
    }

    /// @notice Replaces the blocks above `forkHeight`. The new chain may be shorter than the old.
    function reorganize(Head posted, bytes32 tipHash, uint32 forkHeight) external {
        if (forkHeight < ANCHOR_HEIGHT) revert BelowAnchor(forkHeight, ANCHOR_HEIGHT);
        if (forkHeight > posted.height()) revert BadHeight(forkHeight);
        _removeAbove(forkHeight);
        _commit(_admit(posted), tipHash);
    }

    /// @notice Always reverts. Without an owner the relay would stop for good, and lock whatever waits on it.
    function renounceOwnership() public virtual override {
        revert OwnerIsNeeded();
    }

    /// @inheritdoc Relay
    function checksProofOfWork() external pure override returns (bool) {
        return false;
    }

    /// @inheritdoc IFreshRelay
    function tipWork() public pure override returns (uint256) {
        return 0;
    }

    /// @notice Checks that a posted head follows the latest.
    /// @dev The head that it overwrites shows that no other commit came first. That the one before it has
    /// not been lost in an Ethereum reorg is shown by the block in which it was read still being an
    /// ancestor, which spares a storage read, or else by that head itself.
    function _admit(Head posted) private view returns (Head admitted) {
        Head replaced;
        // `_heads[posted.sequence() & 1]`, without the bounds check.
        assembly ("memory-safe") {
            replaced := sload(add(_heads.slot, and(shr(1, posted), 1)))
        }
        if (!_isOwner(replaced)) revert OwnableUnauthorizedAccount(msg.sender);
        if (!posted.follows(replaced, 2)) revert StaleCommit();
        if (!_readInAncestor(posted)) {
            Head latest = _heads[~posted.sequence() & 1];
            bool named = uint24(latest.digest() >> 136) == uint24(Head.unwrap(posted) >> 8);
            if (!named || !posted.follows(latest, 1)) revert StaleCommit();
        }
        if (posted.height() < replaced.height()) revert BadHeight(posted.height());
        // What `Heads.make` gives, with the posted digest, height and sequence left where they stand.
        assembly ("memory-safe") {
            admitted := or(and(posted, not(0xffffffffffffff01)), and(replaced, 1))
            admitted := or(admitted, or(shl(32, and(number(), 0xffffffff)), and(timestamp(), 0xffffff00)))
        }
    }

    /// @notice Whether the block that a posted head names is one of the last 255 before this one.
    function _readInAncestor(Head posted) private view returns (bool isAncestor) {
        assembly ("memory-safe") {
            let hash := blockhash(sub(number(), and(sub(number(), shr(56, posted)), 0xff)))
            isAncestor := and(gt(hash, 0), eq(shr(232, hash), and(shr(32, posted), 0xffffff)))
        }
    }
}

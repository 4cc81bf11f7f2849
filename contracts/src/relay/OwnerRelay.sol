// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ChainState} from "./ChainState.sol";
import {Head, Heads} from "./Head.sol";
import {Relay} from "./Relay.sol";

/// @notice The relay that trusts its owner: a commit is one digest, whatever the number of headers.
/// @dev The owner posts a `Head` with the digest, the height and the next sequence number filled in.
contract OwnerRelay is Relay {
    /// @notice Another commit came first. Read the heads again.
    error StaleCommit();
    /// @notice The heights contradict each other or the chain so far.
    error BadHeight(uint32 height);

    constructor(bytes32 genesis, ChainState memory anchorState, uint256 poolSize)
        Relay(genesis, anchorState, poolSize)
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
            uint32 height = uint32(uint256(replicas[i]));
            // A reorg sweeps only up to the tip.
            if (height > posted.height()) revert BadHeight(height);
            _replicate(replicas[i], height);
        }
    }

    /// @notice Replaces the blocks above `forkHeight`. The new chain may be shorter than the old.
    function reorganize(Head posted, bytes32 tipHash, uint32 forkHeight) external {
        if (forkHeight < ANCHOR_HEIGHT) revert BelowAnchor(forkHeight, ANCHOR_HEIGHT);
        if (forkHeight > posted.height()) revert BadHeight(forkHeight);
        _removeAbove(forkHeight);
        _commit(_admit(posted), tipHash);
    }

    /// @inheritdoc Relay
    function checksProofOfWork() external pure override returns (bool) {
        return false;
    }

    /// @notice Checks a posted head against the one that it overwrites, which costs no further read.
    function _admit(Head posted) private view returns (Head) {
        Head replaced = _heads[posted.sequence() & 1];
        if (!_isOwner(replaced)) revert OwnableUnauthorizedAccount(msg.sender);
        if (!posted.follows(replaced, 2)) revert StaleCommit();
        if (posted.height() < replaced.height()) revert BadHeight(posted.height());
        return Heads.make(posted.digest(), posted.height(), posted.sequence(), replaced.handedOver());
    }
}

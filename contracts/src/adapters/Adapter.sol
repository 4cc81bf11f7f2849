// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IEpochDifficulty} from "../interfaces/IEpochDifficulty.sol";
import {IReorgRelay} from "../interfaces/IReorgRelay.sol";
import {BitcoinHash} from "../libraries/BitcoinHash.sol";
import {RelayCall} from "../libraries/RelayCall.sol";

/// @notice Serves contracts that were written for another relay, whose calls bring no header proof. Anyone first
/// records a block with its proof. The record then answers until a reorg removes that block.
/// @dev An adapter has no owner. Each read asks the relay whether the block has been kept since it was recorded.
abstract contract Adapter is IEpochDifficulty {
    /// @notice The relay that this adapter answers from.
    IReorgRelay public immutable RELAY;
    /// @notice The confirmations that a block must have to be recorded. An optimistic relay checks their work.
    uint32 public immutable CONFIRMATIONS;
    bool internal immutable OPTIMISTIC;

    /// @notice The block was recorded. Its hash is in Bitcoin's internal byte order.
    event Recorded(uint32 indexed height, bytes32 blockHash);

    constructor(IReorgRelay relay, uint32 confirmations) {
        (RELAY, CONFIRMATIONS) = (relay, confirmations);
        OPTIMISTIC = RelayCall.challengeWindow(relay) != 0;
    }

    /// @notice Records a block of the best chain. The arguments are those of the relay's `verifyHeader`.
    /// @dev A reorg earlier in this Ethereum block cannot be told from a later one, so it lapses the record at once.
    /// Refusing the call instead would also fail every estimate of its gas until the next block.
    function record(uint32 height, bytes calldata header, bytes calldata headerProof) external {
        RelayCall.verifyHeader(RELAY, height, CONFIRMATIONS, header, headerProof);
        bytes32 blockHash = BitcoinHash.hash256(header);
        _store(height, blockHash);
        emit Recorded(height, blockHash);
    }

    /// @inheritdoc IEpochDifficulty
    /// @dev It reverts over a relay that trusts its owner, which sees no header.
    function getCurrentEpochDifficulty() external view returns (uint256) {
        return IEpochDifficulty(address(RELAY)).getCurrentEpochDifficulty();
    }

    /// @inheritdoc IEpochDifficulty
    function getPrevEpochDifficulty() external view returns (uint256) {
        return IEpochDifficulty(address(RELAY)).getPrevEpochDifficulty();
    }

    /// @notice Whose interface this adapter has: "prism" or "bob".
    function kind() external pure virtual returns (string memory);

    /// @notice Whether this block has a record that still answers. Its hash is in Bitcoin's internal byte order.
    function isRecorded(uint32 height, bytes32 blockHash) external view virtual returns (bool);

    /// @notice Notes that the block is in the best chain in this Ethereum block.
    function _store(uint32 height, bytes32 blockHash) internal virtual;

    /// @notice Whether a record that was made in Ethereum block `since` still answers. Zero is no record.
    /// @dev A false claim can lie about the blocks below the fork that undoes it, so there any reorg counts.
    function _stands(uint32 height, uint256 since) internal view returns (bool) {
        return since != 0 && RELAY.keptSince(OPTIMISTIC ? type(uint32).max : height, since);
    }
}

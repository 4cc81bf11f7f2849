// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IRequestBook} from "./IRequestBook.sol";

/// @notice What a contract needs to read Bitcoin through the relay, in either trust mode.
/// @dev Hashes are in Bitcoin's internal byte order, the reverse of what explorers show.
/// A block at the tip has one confirmation. Proofs come from `grubrelay proof` or a provider's API.
interface IBitcoinRelay is IRequestBook {
    /// @notice The tip moved.
    event Committed(uint32 height, bytes32 blockHash);
    /// @notice The blocks above `forkHeight` were replaced. `Committed` follows.
    event Reorganized(uint32 forkHeight);
    /// @notice A replica answered a read. Replication policies learn from this.
    event ReplicaRead(uint32 height);

    /// @notice A header must be 80 bytes.
    error BadHeaderLength(uint256 length);
    /// @notice The proof does not place this header at this height, or it is out of date.
    error HeaderNotProven(uint32 height);
    /// @notice No proof was given and this header is not replicated.
    error NotReplicated(uint32 height);
    /// @notice The block is not yet buried deeply enough.
    error TooFewConfirmations(uint256 have, uint256 want);
    /// @notice The relay knows nothing below its anchor.
    error BelowAnchor(uint32 height, uint32 anchorHeight);

    /// @notice The height of the best block.
    function tipHeight() external view returns (uint32);

    /// @notice The lowest height that can be proven.
    function anchorHeight() external view returns (uint32);

    /// @notice The hash of the genesis block of the Bitcoin network that this relay follows.
    function genesisHash() external view returns (bytes32);

    /// @notice Reverts unless the transaction is in the best chain with enough confirmations.
    /// @param rawTx The transaction without its witness.
    /// @param proof See `TxProof`. Without its header proof, the block must be replicated.
    function verifyTx(bytes calldata rawTx, bytes calldata proof, uint32 confirmations)
        external
        view
        returns (bytes32 txid);

    /// @notice Reverts unless the header is at `height` in the best chain with enough confirmations.
    /// @param headerProof An accumulator proof. If it is empty, the block must be replicated.
    function verifyHeader(uint32 height, uint32 confirmations, bytes calldata header, bytes calldata headerProof)
        external
        view;

    /// @notice Whether a replica confirms the header with enough confirmations. Logs a hit.
    function readReplica(uint32 height, uint32 confirmations, bytes calldata header) external returns (bool hit);

    /// @notice Asks providers for the header at `height`, once it has enough confirmations.
    /// The caller's `onAnswer` receives the 80 bytes. The Ether sent is the provider's fee.
    /// @param missedReplica Whether `readReplica` was tried first; it tells policies that a replica would have helped.
    /// @param payer Who may cancel the request and gets the fee back.
    function requestHeader(
        uint32 height,
        uint32 confirmations,
        bool missedReplica,
        uint32 callbackGas,
        address payer,
        bytes calldata context
    ) external payable returns (uint64 id);
}

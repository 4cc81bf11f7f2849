// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IBitcoinRelay} from "./IBitcoinRelay.sol";

/// @notice What a consumer demands of the relay besides confirmations.
/// @param maxTipAge The most seconds that `tipAge` may be, so that a stalled relay is not believed.
/// @param minStanding The Ethereum blocks for which the block and its confirmations must have been in the
/// best chain, so that an honest relayer has had time to answer a false branch.
struct Freshness {
    uint32 maxTipAge;
    uint32 minStanding;
}

/// @notice Tells a settled chain from a stalled relay or a branch that has only just been submitted.
/// @dev Deployments of the first release lack these functions, and calls of them revert.
interface IFreshRelay is IBitcoinRelay {
    /// @notice The tip is `age` seconds old.
    error TipTooOld(uint256 age, uint256 maxAge);
    /// @notice Nothing shows that the chain up to `height` has stood for `blocks` Ethereum blocks.
    /// Wait, or call `startClock` to bound the wait.
    error NotSettled(uint32 height, uint32 blocks);

    /// @notice The seconds since the time in the tip's header, overstated by less than 256.
    /// @dev Where the owner is trusted the contract sees no header, and counts from the last commit.
    function tipAge() external view returns (uint256);

    /// @notice The chainwork from the anchor to the tip, both included. Zero where the owner is trusted.
    function tipWork() external view returns (uint256);

    /// @notice Whether the relay can show that its chain up to `height` has been the same for `blocks`
    /// Ethereum blocks. It remembers only some commits, so it may say so late, but never early.
    function hasStood(uint32 height, uint32 blocks) external view returns (bool);

    /// @notice Has the relay remember that the block at `height` has these confirmations now, so that a
    /// demand of any standing is met that many blocks later. Anyone may call it.
    /// @dev The clock stops at a reorg that replaces them, even earlier in the same Ethereum block, and at the fourth
    /// reorg above them. Calling again restarts a stopped clock and leaves a running one alone.
    function startClock(uint32 height, uint32 confirmations) external;

    /// @notice Reverts unless the block at `height` has its confirmations and the demand is met.
    /// @dev It names no block: call it in the transaction that verifies the header. In a `HeaderConsumer` that is
    /// `_onHeader`, and a request must then wait for `hasStood`, or its delivery fails and spends the fee.
    function requireFresh(uint32 height, uint32 confirmations, Freshness calldata demand) external view;

    /// @notice `verifyTx`, and `requireFresh` for the transaction's block.
    function verifyTxFresh(bytes calldata rawTx, bytes calldata proof, uint32 confirmations, Freshness calldata demand)
        external
        view
        returns (bytes32 txid);
}

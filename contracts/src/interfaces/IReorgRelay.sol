// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IFreshRelay} from "./IFreshRelay.sol";

/// @notice Lets a contract that has verified a block once ask later, without a proof, whether it still stands.
/// @dev Deployments of the first two releases lack it.
interface IReorgRelay is IFreshRelay {
    /// @notice Whether no reorg has replaced the block at `height` in Ethereum block `since` or later.
    /// @dev The relay remembers four reorgs. After a fourth since then the answer is no, whatever they replaced.
    function keptSince(uint32 height, uint256 since) external view returns (bool);
}

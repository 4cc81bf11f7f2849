// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice The two getters through which tBTC's and BOB's contracts ask a light relay for Bitcoin's difficulty.
/// @dev `pow` and `optimistic` relays have them, but for the `pow` relays of the first two releases.
interface IEpochDifficulty {
    /// @notice The difficulty of the tip's period.
    function getCurrentEpochDifficulty() external view returns (uint256);

    /// @notice The difficulty of the period before. Where the relay does not know it, as until its first retarget,
    /// it is the current one. Zero would let a header without work pass with consumers that accept either.
    function getPrevEpochDifficulty() external view returns (uint256);
}

// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice One request for several neighbouring headers, for a consumer that reads a block's confirmations itself.
/// @dev Relays that the first release deployed lack it.
interface IHeaderRuns {
    /// @notice Asks providers for the header at `height`, once it has enough confirmations, and for up to seven
    /// below it. The caller's `onAnswer` receives every header from the lowest that is wanted up to `height`.
    /// The other parameters and the fee are those of `requestHeader`.
    /// @param wanted Bit i stands for the header at `height - i`. Bit 0 is taken as set.
    function requestHeaders(
        uint32 height,
        uint8 wanted,
        uint32 confirmations,
        bool missedReplicas,
        uint32 callbackGas,
        address payer,
        bytes calldata context
    ) external payable returns (uint64 id);
}

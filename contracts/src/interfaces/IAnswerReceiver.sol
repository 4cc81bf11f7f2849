// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice A contract that makes requests and is called back with their answers.
interface IAnswerReceiver {
    /// @notice Called at most once per request, with an answer that the feed has verified.
    /// @dev Check that the caller is the feed. Reverting forfeits the answer and the fee.
    /// @param context The bytes given with the request, unchanged.
    function onAnswer(uint64 id, bytes calldata query, bytes calldata answer, bytes calldata context) external;
}

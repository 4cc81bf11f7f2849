// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IAnswerReceiver} from "../interfaces/IAnswerReceiver.sol";
import {IKeyValueFeed} from "../interfaces/IKeyValueFeed.sol";

/// @notice Reads the key-value feed by carried proof, replica or request, with one callback for all three.
/// @dev Call `_gGet` last in your function and do the work in `_onRecord`.
/// If you read more than once in a call, check that the sum of the fees was sent.
/// A callback may run in a provider's transaction, so pass what it needs in `context`, not `msg.sender`.
abstract contract FeedConsumer is IAnswerReceiver {
    /// @notice The feed that this contract trusts.
    IKeyValueFeed public immutable FEED;

    /// @notice Only the feed delivers answers.
    error NotFeed(address caller);
    /// @notice The caller refused the refund of a fee that was not needed.
    error RefundRefused();
    /// @notice The fee is more than the Ether sent, and would come out of this contract's own.
    error FeeNotSent(uint256 fee, uint256 sent);

    constructor(IKeyValueFeed feed) {
        FEED = feed;
    }

    /// @inheritdoc IAnswerReceiver
    function onAnswer(uint64, bytes calldata query, bytes calldata answer, bytes calldata context) external {
        if (msg.sender != address(FEED)) revert NotFeed(msg.sender);
        _dispatch(query, answer[4:], uint32(bytes4(answer)), context);
    }

    /// @notice Has `_onRecord` called with the current value of `key`.
    /// @param proof A carried proof, or empty to try the replica and then make a request.
    /// @param fee The part of the Ether sent that is for a provider. It goes back to the caller if no
    /// request is needed.
    /// @param callbackGas The gas that `_onRecord` gets if a provider delivers.
    /// @return requestId Zero if `_onRecord` has already run.
    function _gGet(bytes memory key, bytes calldata proof, uint256 fee, uint32 callbackGas, bytes memory context)
        internal
        returns (uint64 requestId)
    {
        _checkFee(fee);
        (bool answered, bytes memory value, uint256 asOf) = FEED.gGet(key, proof);
        if (!answered) return FEED.requestRecord{value: fee}(key, callbackGas, msg.sender, context);
        _onRecord(key, value, asOf, context);
        _refund(fee);
    }

    /// @notice Receives a record.
    /// @param value Empty if the key is absent.
    /// @param asOf When the digest that vouches for the answer was committed.
    function _onRecord(bytes memory key, bytes memory value, uint256 asOf, bytes memory context) internal virtual;

    /// @notice Hands a delivered answer to its callback.
    function _dispatch(bytes calldata query, bytes calldata answer, uint256 asOf, bytes calldata context)
        internal
        virtual
    {
        _onRecord(query[1:], answer, asOf, context);
    }

    /// @notice Reverts unless the caller has sent the fee.
    function _checkFee(uint256 fee) internal view {
        if (fee > msg.value) revert FeeNotSent(fee, msg.value);
    }

    /// @notice Returns a fee that no provider needs.
    function _refund(uint256 fee) internal {
        if (fee == 0) return;
        (bool refunded,) = msg.sender.call{value: fee}("");
        if (!refunded) revert RefundRefused();
    }
}

// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IAnswerReceiver} from "../interfaces/IAnswerReceiver.sol";
import {IKeyValueFeed} from "../interfaces/IKeyValueFeed.sol";

/// @notice Reads the key-value feed by carried proof, replica or request, with one callback for all three.
/// @dev Call `_gGet` last in your function and do the work in `_onRecord`; likewise `_gRange` and `_onPage`.
/// A callback may run in a provider's transaction, so pass what it needs in `context`, not `msg.sender`.
abstract contract FeedConsumer is IAnswerReceiver {
    /// @notice The feed that this contract trusts.
    IKeyValueFeed public immutable FEED;

    /// @notice Only the feed delivers answers.
    error NotFeed(address caller);
    /// @notice The caller refused the refund of a fee that was not needed.
    error RefundRefused();
    /// @notice The contract reads ranges but does not override `_onPage`.
    error PageNotHandled();

    constructor(IKeyValueFeed feed) {
        FEED = feed;
    }

    /// @inheritdoc IAnswerReceiver
    function onAnswer(uint64, bytes calldata query, bytes calldata answer, bytes calldata context) external {
        if (msg.sender != address(FEED)) revert NotFeed(msg.sender);
        uint256 asOf = uint32(bytes4(answer));
        if (query[0] == 0) _onRecord(query[1:], answer[4:], asOf, context);
        else _onPage(answer[4:], asOf, context);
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
        (bool answered, bytes memory value, uint256 asOf) = FEED.gGet(key, proof);
        if (!answered) return FEED.requestRecord{value: fee}(key, callbackGas, msg.sender, context);
        _onRecord(key, value, asOf, context);
        _refund(fee);
    }

    /// @notice Has `_onPage` called with the first page of the records with `start` <= key < `end`.
    /// @dev `IKeyValueFeed.requestRange` describes the range, and `_gGet` the other parameters.
    function _gRange(
        bytes memory start,
        bytes memory end,
        uint16 limit,
        bytes calldata proof,
        uint256 fee,
        uint32 callbackGas,
        bytes memory context
    ) internal returns (uint64 requestId) {
        if (proof.length == 0) {
            return FEED.requestRange{value: fee}(start, end, limit, callbackGas, msg.sender, context);
        }
        (bytes memory page, uint256 asOf) = FEED.verifyRange(start, end, limit, proof);
        _onPage(page, asOf, context);
        _refund(fee);
    }

    /// @notice Receives a record.
    /// @param value Empty if the key is absent.
    /// @param asOf When the digest that vouches for the answer was committed.
    function _onRecord(bytes memory key, bytes memory value, uint256 asOf, bytes memory context) internal virtual;

    /// @notice Receives a page (read it with `FeedPage`), its digest's time and the context.
    function _onPage(bytes memory, uint256, bytes memory) internal virtual {
        revert PageNotHandled();
    }

    /// @notice Returns a fee that no provider needs.
    function _refund(uint256 fee) private {
        if (fee == 0) return;
        (bool refunded,) = msg.sender.call{value: fee}("");
        if (!refunded) revert RefundRefused();
    }
}

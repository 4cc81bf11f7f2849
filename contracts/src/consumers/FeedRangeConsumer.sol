// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {FeedConsumer} from "./FeedConsumer.sol";

/// @notice A `FeedConsumer` that also reads ranges, by carried proof or request.
/// @dev Call `_gRange` last in your function and do the work in `_onPage`.
abstract contract FeedRangeConsumer is FeedConsumer {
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
        _checkFee(fee);
        if (proof.length == 0) {
            return FEED.requestRange{value: fee}(start, end, limit, callbackGas, msg.sender, context);
        }
        (bytes memory page, uint256 asOf) = FEED.verifyRange(start, end, limit, proof);
        _onPage(page, asOf, context);
        _refund(fee);
    }

    /// @notice Receives a page that leaves out no record; read it with `FeedPage`.
    /// @param asOf When the digest that vouches for the page was committed.
    function _onPage(bytes memory page, uint256 asOf, bytes memory context) internal virtual;

    /// @notice Hands a delivered record or page to its callback.
    function _dispatch(bytes calldata query, bytes calldata answer, uint256 asOf, bytes calldata context)
        internal
        override
    {
        if (query[0] == 0) super._dispatch(query, answer, asOf, context);
        else _onPage(answer, asOf, context);
    }
}

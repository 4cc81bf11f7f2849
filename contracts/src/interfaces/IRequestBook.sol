// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice Requests for off-chain records, and their delivery by any provider.
/// @dev The contract stores only a hash of each request. The request itself is the ticket in the
/// `Requested` event, packed as: id (8 bytes), consumer (20), payer (20), fee (12), callback gas (4),
/// time (5), query length (2), query, context.
interface IRequestBook {
    /// @notice The answer to one request.
    /// @param proof The record and its proof, in the feed's own format.
    /// @param replicate Whether to keep a replica of the record. Ignored unless the owner delivers.
    struct Delivery {
        bytes ticket;
        bytes proof;
        bool replicate;
    }

    /// @notice A request is waiting. Ids count up from 1.
    event Requested(uint64 indexed id, bytes ticket);
    /// @notice A request was answered; `accepted` is false if its callback failed.
    event Delivered(uint64 indexed id, bool accepted);
    /// @notice A request was withdrawn and its fee refunded.
    event Cancelled(uint64 indexed id);

    /// @notice The query and context together are longer than 4,096 bytes.
    error RequestTooLarge(uint256 length);
    /// @notice The callback gas is above 5,000,000.
    error CallbackGasTooHigh(uint256 callbackGas);
    /// @notice The fee does not fit in 96 bits.
    error FeeTooHigh(uint256 fee);
    /// @notice The ticket is unknown, answered or cancelled.
    error NotPending();
    /// @notice Only the request's payer or consumer may cancel it.
    error NotRequester(address caller);
    /// @notice Providers have until `allowedAt` to answer.
    error TooEarlyToCancel(uint256 allowedAt);
    /// @notice The delivery has too little gas left to give a callback all that it asked for.
    error CallbackStarved(uint64 id);
    /// @notice The recipient refused the Ether.
    error PaymentRefused(address recipient);

    /// @notice Answers requests and pays their fees to the caller. Those no longer pending are skipped.
    function deliver(Delivery[] calldata deliveries) external;

    /// @notice Withdraws a request that has gone unanswered for an hour and refunds its payer.
    function cancel(bytes calldata ticket) external;

    /// @notice The number of requests ever made, which is also the last id.
    function requestCount() external view returns (uint64);

    /// @notice Whether a request is still waiting.
    function isPending(uint64 id) external view returns (bool);
}

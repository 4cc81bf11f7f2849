// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {Ownable2Step} from "@openzeppelin/contracts/access/Ownable2Step.sol";
import {IAnswerReceiver} from "../interfaces/IAnswerReceiver.sol";
import {IRequestBook} from "../interfaces/IRequestBook.sol";
import {Ticket} from "../libraries/Ticket.sol";

/// @notice The request-and-deliver mechanism that the header relay and the key-value feed share.
/// @dev A pending request is one word: 224 bits of its ticket's hash, since the requester picks both sides of
/// a collision, then a tag: the last 32 bits of its id, with the lowest set. The words live in a ring,
/// since overwriting a slot is far cheaper than creating one. A request whose ring slot is
/// busy gets a slot of its own until it is settled.
abstract contract RequestBook is IRequestBook, Ownable2Step {
    using Ticket for bytes;

    uint256 private constant RING_SIZE = 16;
    uint256 private constant VACANT = 1 << 32;
    uint256 private constant MAX_REQUEST_BYTES = 4096;
    uint256 private constant MAX_CALLBACK_GAS = 5_000_000;
    uint256 private constant CANCEL_DELAY = 1 hours;
    /// @dev Covers the CALL itself, to a cold account, between the gas check and the callback.
    uint256 private constant CALL_OVERHEAD = 10_000;

    /// @notice The block of the deployment, from which providers read the logs.
    uint256 public immutable DEPLOY_BLOCK = block.number;

    /// @inheritdoc IRequestBook
    uint64 public requestCount;
    uint256[RING_SIZE] private _ring;
    mapping(uint64 id => uint256 entry) private _overflow;

    constructor(address firstOwner) Ownable(firstOwner) {}

    /// @inheritdoc IRequestBook
    /// @dev Every request is verified and settled before any callback runs, so a callback that
    /// re-enters can neither take nor invalidate another delivery of the batch.
    function deliver(Delivery[] calldata deliveries) external {
        bytes[] memory callbacks = new bytes[](deliveries.length);
        uint256 fees;
        for (uint256 i; i < deliveries.length; ++i) {
            Delivery calldata delivery = deliveries[i];
            bytes calldata ticket = delivery.ticket;
            if (!_settle(ticket)) continue;
            bytes calldata query = ticket.query();
            bytes memory answer = _answer(query, delivery.proof, delivery.replicate && _callerIsOwner());
            callbacks[i] = abi.encodeCall(IAnswerReceiver.onAnswer, (ticket.id(), query, answer, ticket.context()));
            fees += ticket.fee();
        }
        for (uint256 i; i < deliveries.length; ++i) {
            if (callbacks[i].length != 0) _callBack(deliveries[i].ticket, callbacks[i]);
        }
        _pay(msg.sender, fees);
    }

    /// @inheritdoc IRequestBook
    function cancel(bytes calldata ticket) external {
        if (!_settle(ticket)) revert NotPending();
        if (msg.sender != ticket.payer() && msg.sender != ticket.consumer()) revert NotRequester(msg.sender);
        // The delay keeps a requester from cancelling just ahead of a delivery to waste the provider's gas.
        uint256 allowedAt = ticket.time() + CANCEL_DELAY;
        if (block.timestamp < allowedAt) revert TooEarlyToCancel(allowedAt);
        emit Cancelled(ticket.id());
        _pay(ticket.payer(), ticket.fee());
    }

    /// @inheritdoc IRequestBook
    function isPending(uint64 id) external view returns (bool) {
        return id != 0 && id <= requestCount && (uint32(_ring[id % RING_SIZE]) == _tag(id) || _overflow[id] != 0);
    }

    /// @notice Moves every pending request out of the ring, so that ones that can never be answered stop making
    /// later requests dearer. Anyone may call it: they can still be delivered and cancelled as before.
    function clearRing() external {
        uint64 count = requestCount;
        for (uint32 slot; slot < RING_SIZE; ++slot) {
            uint256 entry = _ring[slot];
            if (uint32(entry) == 0) continue;
            unchecked {
                // The latest id that ends in the tag's bits and has this slot.
                _overflow[count - (uint32(count) - ((uint32(entry) & ~uint32(1)) | slot))] = entry;
            }
            _ring[slot] = VACANT;
        }
    }

    /// @notice Records a request of the caller, with the Ether sent as its fee.
    function _request(bytes memory query, uint32 callbackGas, address payer, bytes calldata context)
        internal
        returns (uint64 id)
    {
        uint256 length = query.length + context.length;
        if (length > MAX_REQUEST_BYTES) revert RequestTooLarge(length);
        if (callbackGas > MAX_CALLBACK_GAS) revert CallbackGasTooHigh(callbackGas);
        if (msg.value > type(uint96).max) revert FeeTooHigh(msg.value);
        id = ++requestCount;
        bytes memory ticket = Ticket.issue(id, payer, callbackGas, query, context);
        uint256 entry = _entry(keccak256(ticket), id);
        if (uint32(_ring[id % RING_SIZE]) == 0) _ring[id % RING_SIZE] = entry;
        else _overflow[id] = entry;
        emit Requested(id, ticket);
    }

    /// @notice Verifies `proof` against the current digest and returns the answer to `query`, or reverts.
    /// @param replicate Whether the owner asks for a replica of the record.
    function _answer(bytes calldata query, bytes calldata proof, bool replicate)
        internal
        virtual
        returns (bytes memory answer);

    /// @notice Whether the owner is calling.
    function _callerIsOwner() internal view virtual returns (bool) {
        return msg.sender == owner();
    }

    /// @notice Removes a request from the book; false if it was not pending.
    function _settle(bytes calldata ticket) private returns (bool) {
        uint64 id = ticket.id();
        uint256 entry = _entry(keccak256(ticket), id);
        if (_ring[id % RING_SIZE] == entry) _ring[id % RING_SIZE] = VACANT;
        else if (_overflow[id] == entry) delete _overflow[id];
        else return false;
        return true;
    }

    /// @notice Calls the consumer with exactly the gas that it asked for, and ignores what it returns.
    function _callBack(bytes calldata ticket, bytes memory callData) private {
        address consumer = ticket.consumer();
        uint256 callbackGas = ticket.callbackGas();
        // A call forwards at most 63/64 of the gas left.
        if (gasleft() < (callbackGas * 64) / 63 + CALL_OVERHEAD) revert CallbackStarved(ticket.id());
        bool accepted;
        assembly ("memory-safe") {
            accepted := call(callbackGas, consumer, 0, add(callData, 32), mload(callData), 0, 0)
        }
        emit Delivered(ticket.id(), accepted);
    }

    /// @notice Sends Ether, if there is any to send.
    function _pay(address recipient, uint256 amount) internal virtual {
        if (amount == 0) return;
        (bool paid,) = recipient.call{value: amount}("");
        if (!paid) revert PaymentRefused(recipient);
    }

    /// @notice The word that stands for a pending request.
    function _entry(bytes32 ticketHash, uint64 id) private pure returns (uint256) {
        return (uint256(ticketHash) << 32) | _tag(id);
    }

    /// @notice Tells a request from the others that share its ring slot. It is never zero.
    function _tag(uint64 id) private pure returns (uint32) {
        return uint32(id) | 1;
    }
}

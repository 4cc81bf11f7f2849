// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice The packed form of a request; `IRequestBook` gives the layout.
/// @dev The readers trust their input: use them on tickets that the request book has recognised.
library Ticket {
    uint256 private constant QUERY_START = 71;

    /// @notice Packs a request of the caller, with the Ether sent as its fee.
    function issue(uint64 requestId, address refundTo, uint32 gasLimit, bytes memory asked, bytes calldata extra)
        internal
        view
        returns (bytes memory)
    {
        return abi.encodePacked(
            requestId,
            msg.sender,
            refundTo,
            uint96(msg.value),
            gasLimit,
            uint40(block.timestamp),
            uint16(asked.length),
            asked,
            extra
        );
    }

    /// @notice The request's number.
    function id(bytes calldata ticket) internal pure returns (uint64) {
        return uint64(_field(ticket, 0, 8));
    }

    /// @notice The contract that is called back.
    function consumer(bytes calldata ticket) internal pure returns (address) {
        return address(uint160(_field(ticket, 8, 20)));
    }

    /// @notice Who gets the fee back on cancellation.
    function payer(bytes calldata ticket) internal pure returns (address) {
        return address(uint160(_field(ticket, 28, 20)));
    }

    /// @notice The provider's fee in wei.
    function fee(bytes calldata ticket) internal pure returns (uint256) {
        return _field(ticket, 48, 12);
    }

    /// @notice The gas that the callback gets.
    function callbackGas(bytes calldata ticket) internal pure returns (uint256) {
        return _field(ticket, 60, 4);
    }

    /// @notice When the request was made.
    function time(bytes calldata ticket) internal pure returns (uint256) {
        return _field(ticket, 64, 5);
    }

    /// @notice What is asked, in the feed's own format.
    function query(bytes calldata ticket) internal pure returns (bytes calldata) {
        return ticket[QUERY_START:QUERY_START + _field(ticket, 69, 2)];
    }

    /// @notice The consumer's own bytes.
    function context(bytes calldata ticket) internal pure returns (bytes calldata) {
        return ticket[QUERY_START + _field(ticket, 69, 2):];
    }

    /// @notice Reads a big-endian number of `size` bytes.
    function _field(bytes calldata ticket, uint256 start, uint256 size) private pure returns (uint256 value) {
        assembly ("memory-safe") {
            value := shr(sub(256, shl(3, size)), calldataload(add(ticket.offset, start)))
        }
    }
}

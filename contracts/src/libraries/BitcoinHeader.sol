// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {BitcoinTx} from "./BitcoinTx.sol";

/// @notice Reads an 80-byte block header.
/// @dev Reading proves nothing: verify the same bytes through the relay.
library BitcoinHeader {
    /// @notice The bytes are not a header.
    error NotAHeader(uint256 length);

    /// @notice The time that the miner wrote, in Unix seconds.
    /// @dev It may be two hours ahead of the true time, or as early as the median of the eleven blocks before,
    /// which is about an hour behind. A block may have an earlier time than its parent.
    function time(bytes calldata header) internal pure returns (uint32) {
        if (header.length != 80) revert NotAHeader(header.length);
        return uint32(BitcoinTx.littleEndian(header, 68));
    }

    /// @notice The root of the block's tree of txids.
    function merkleRoot(bytes calldata header) internal pure returns (bytes32) {
        if (header.length != 80) revert NotAHeader(header.length);
        return bytes32(header[36:]);
    }
}

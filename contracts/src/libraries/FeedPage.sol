// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice Reads a page of the key-value feed.
/// @dev A page is the length of the next key (1 byte), that key, and then records in order, each as
/// key length (1), value length (2), key, value. Use it only on pages that the feed has verified:
///     for (uint256 i = page.first(); i < page.length;) (key, value, i) = page.recordAt(i);
library FeedPage {
    /// @notice The key at which the next page starts; empty if this page completes the range.
    function next(bytes memory page) internal pure returns (bytes memory) {
        return _slice(page, 1, uint8(page[0]));
    }

    /// @notice The offset of the first record, which is the page's length if it has none.
    function first(bytes memory page) internal pure returns (uint256) {
        return 1 + uint256(uint8(page[0]));
    }

    /// @notice The record at `offset`, and the offset of the one after it.
    function recordAt(bytes memory page, uint256 offset)
        internal
        pure
        returns (bytes memory key, bytes memory value, uint256 following)
    {
        uint256 valueLength = (uint256(uint8(page[offset + 1])) << 8) | uint8(page[offset + 2]);
        key = _slice(page, offset + 3, uint8(page[offset]));
        value = _slice(page, offset + 3 + key.length, valueLength);
        following = offset + 3 + key.length + valueLength;
    }

    /// @notice Copies part of a page.
    function _slice(bytes memory page, uint256 start, uint256 length) private pure returns (bytes memory part) {
        assert(start + length <= page.length);
        part = new bytes(length);
        assembly ("memory-safe") {
            // Word by word, since Hardhat's default EVM has no mcopy.
            for { let i := 0 } lt(i, length) { i := add(i, 32) } {
                mstore(add(add(part, 32), i), mload(add(add(add(page, 32), start), i)))
            }
        }
    }
}

// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {FeedPage} from "../src/libraries/FeedPage.sol";

/// @notice Shows tests what `FeedPage` reads from a page.
contract FeedPageLister {
    using FeedPage for bytes;

    /// @notice The page as "key=value;" for each record, and then the next key.
    function list(bytes memory page) external pure returns (bytes memory text) {
        for (uint256 offset = page.first(); offset < page.length;) {
            bytes memory key;
            bytes memory value;
            (key, value, offset) = page.recordAt(offset);
            text = bytes.concat(text, key, "=", value, ";");
        }
        return bytes.concat(text, page.next());
    }
}

// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Accumulator} from "../relay/Accumulator.sol";

/// @notice The provider's side of the accumulator, over a list of all leaves. Too dear for any chain but a test's.
library RegtestLog {
    /// @notice The peaks as a batch has them: their count, an empty prefix, and each in a word.
    function frontier(bytes32[] storage leaves) internal view returns (bytes memory packed) {
        uint256 start;
        uint8 count;
        for (uint256 span = 1 << 31; span != 0; span >>= 1) {
            if (leaves.length & span == 0) continue;
            packed = bytes.concat(packed, _node(leaves, start, span));
            start += span;
            ++count;
        }
        return abi.encodePacked(count, bytes20(0), packed);
    }

    /// @notice The end of a header proof: the prefix, the siblings up to the leaf's peak, and the later peaks.
    function path(bytes32[] storage leaves, uint256 index) internal view returns (bytes memory packed) {
        uint256 start;
        bytes32 prefix;
        for (uint256 span = 1 << 31; span != 0; span >>= 1) {
            if (leaves.length & span == 0) continue;
            if (start + span <= index) {
                prefix = Accumulator.join(prefix, _node(leaves, start, span));
            } else if (start > index) {
                packed = bytes.concat(packed, bytes20(_node(leaves, start, span)));
            } else {
                packed = abi.encodePacked(bytes20(prefix));
                for (uint256 width = 1; width < span; width <<= 1) {
                    packed = bytes.concat(packed, bytes20(_node(leaves, ((index / width) ^ 1) * width, width)));
                }
            }
            start += span;
        }
    }

    /// @notice The node over `span` leaves, a power of two.
    function _node(bytes32[] storage leaves, uint256 start, uint256 span) private view returns (bytes32) {
        if (span == 1) return leaves[start];
        return Accumulator.join(_node(leaves, start, span / 2), _node(leaves, start + span / 2, span / 2));
    }
}

// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice Remembers since which Ethereum block the best chain has reached a height, after the heads that
/// showed it have been overwritten.
/// @dev A trail is the last four of some event in one word, the newest lowest. Each is a Bitcoin height
/// (32 bits) and then an Ethereum block (32).
abstract contract Standing {
    /// @dev A trail of commits, and a trail of the last blocks that reorgs kept.
    uint256 private _marks;
    uint256 private _reorgs;
    mapping(uint256 height => uint256 since) private _clocks;

    /// @notice Notes that the best chain reaches `height` now, in place of the oldest such note.
    function _mark(uint32 height) internal {
        _marks = _pushed(_marks, height);
    }

    /// @notice Notes that the blocks above `forkHeight` are being replaced.
    function _noteReorg(uint32 forkHeight) internal {
        _reorgs = _pushed(_reorgs, forkHeight);
    }

    /// @notice Notes for good that the best chain reaches `height` now, unless an earlier note still holds.
    function _startClock(uint256 height) internal {
        if (!_keptSince(height, _clocks[height])) _clocks[height] = block.number;
    }

    /// @notice Whether a note shows that the chain up to `height` is what it was in Ethereum block `then`.
    function _recalls(uint256 height, uint256 then) internal view returns (bool) {
        for (uint256 marks = _marks; marks != 0; marks >>= 64) {
            uint256 marked = uint32(marks);
            if (uint32(marks >> 32) >= height && marked <= then && _keptSince(height, marked)) return true;
        }
        uint256 started = _clocks[height];
        return started <= then && _keptSince(height, started);
    }

    /// @notice Whether no reorg has replaced the block at `height` in Ethereum block `since` or later.
    /// False if the trail does not reach back that far, and so for block zero, which stands for never.
    function _keptSince(uint256 height, uint256 since) internal view returns (bool) {
        uint256 reorgs = _reorgs;
        for (uint256 i; i < 4; ++i) {
            if (uint32(reorgs) < since) return true;
            if (uint32(reorgs >> 32) < height) break;
            reorgs >>= 64;
        }
        return false;
    }

    /// @notice A trail with one more event, which happens in this block.
    function _pushed(uint256 trail, uint256 height) private view returns (uint256) {
        return (trail << 64) | (height << 32) | uint32(block.number);
    }
}

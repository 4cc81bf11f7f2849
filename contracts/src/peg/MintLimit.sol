// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice Lets at most a limit be minted in any 24 hours.
/// @dev A list of every mint would cost each a storage slot. So mints fill shares, each an eighth of the limit,
/// and a share counts for a day from the mint that filled it. That frees some of a mint late, and none early.
abstract contract MintLimit {
    uint256 private constant TICK = 6 minutes;
    /// @dev One more than a day's, since a mint may come at the end of its tick.
    uint256 private constant SHARE_LIFE = 241;

    /// @dev Zero is no limit.
    uint64 internal immutable MINT_LIMIT;
    uint256 private immutable SHARE;

    /// @dev What was minted beyond the full shares.
    uint64 private _rest;
    /// @dev A byte for each full share, the newest lowest: the ticks that it had left at `_mintedAt`.
    uint64 private _lives;
    /// @dev Only differences of it are used, so it may wrap.
    uint32 private _mintedAt;

    constructor(uint64 limit) {
        MINT_LIMIT = limit;
        SHARE = (uint256(limit) + 7) >> 3;
        // The slot then exists, so that no mint's callback has to create it.
        _mintedAt = uint32(block.timestamp);
    }

    /// @notice Takes as much of `owed` as the limit leaves.
    function _takeAllowance(uint256 owed) internal returns (uint256 part) {
        if (MINT_LIMIT == 0) return owed;
        (uint256 allowance, uint256 rest, uint256 lives) = _window();
        part = owed < allowance ? owed : allowance;
        if (part == 0) return 0;
        // What counts never passes the limit, so there are at most eight shares.
        unchecked {
            for (rest += part; rest >= SHARE; rest -= SHARE) {
                lives = (lives << 8) | SHARE_LIFE;
            }
        }
        (_rest, _lives, _mintedAt) = (uint64(rest), uint64(lives), uint32(block.timestamp));
    }

    /// @notice What can be taken now and, if that is nothing, the seconds until it is more.
    function _allowance() internal view returns (uint256 allowance, uint256 wait) {
        if (MINT_LIMIT == 0) return (type(uint256).max, 0);
        uint256 lives;
        (allowance,, lives) = _window();
        if (allowance != 0) return (allowance, 0);
        while (lives > 0xff) lives >>= 8;
        unchecked {
            wait = lives * TICK - (block.timestamp % TICK);
            uint256 untilIdleDay = 1 days - (uint32(block.timestamp) - _mintedAt);
            if (untilIdleDay < wait) wait = untilIdleDay;
        }
    }

    /// @notice What the limit leaves, and `_rest` and `_lives` as of now.
    function _window() private view returns (uint256 allowance, uint256 rest, uint256 lives) {
        unchecked {
            (uint256 idle, uint256 earlier) = (uint32(block.timestamp) - _mintedAt, _lives);
            rest = _rest;
            if (idle >= 1 days) return (MINT_LIMIT, 0, 0);
            uint256 ticks = block.timestamp / TICK - (block.timestamp - idle) / TICK;
            allowance = MINT_LIMIT - rest;
            for (uint256 shift; uint8(earlier >> shift) > ticks; shift += 8) {
                lives |= (uint8(earlier >> shift) - ticks) << shift;
                allowance -= SHARE;
            }
        }
    }
}

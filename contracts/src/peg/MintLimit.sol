// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice An allowance that holds at most a limit, and refills by that limit a day.
abstract contract MintLimit {
    /// @dev Zero is no limit.
    uint64 internal immutable MINT_LIMIT;

    /// @dev How far the allowance was below the limit, and when.
    uint64 private _spent;
    uint40 private _spentAt;

    constructor(uint64 limit) {
        MINT_LIMIT = limit;
        // The slot then exists, so that no mint's callback has to create it.
        _spentAt = uint40(block.timestamp);
    }

    /// @notice Takes as much of `owed` as the allowance covers, or nothing if that is below `_leastPart`.
    function _takeAllowance(uint256 owed) internal returns (uint256 part) {
        if (MINT_LIMIT == 0) return owed;
        uint256 allowance = _allowance();
        if (owed > allowance && allowance < _leastPart(owed)) return 0;
        part = owed < allowance ? owed : allowance;
        unchecked {
            (_spent, _spentAt) = (uint64(MINT_LIMIT - allowance + part), uint40(block.timestamp));
        }
    }

    /// @notice What can be taken now.
    function _allowance() internal view returns (uint256) {
        if (MINT_LIMIT == 0) return type(uint256).max;
        // The product has at most 104 bits, and what is spent never passes the limit.
        unchecked {
            uint256 refilled = ((block.timestamp - _spentAt) * MINT_LIMIT) / 1 days;
            return refilled < _spent ? MINT_LIMIT - _spent + refilled : MINT_LIMIT;
        }
    }

    /// @notice The allowance that `owed` waits for. A part is at least a quarter of the limit: each costs a proof.
    function _leastPart(uint256 owed) internal view returns (uint256) {
        uint256 quarter = (uint256(MINT_LIMIT) + 3) >> 2;
        return owed < quarter ? owed : quarter;
    }
}

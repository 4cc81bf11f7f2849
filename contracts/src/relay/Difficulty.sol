// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice What sets one Bitcoin network's headers apart from another's.
/// @param powLimitBits The easiest target, in compact form.
/// @param minDifficulty A block more than 20 minutes after its parent has the easiest target (the testnets).
/// @param bip94 Retargets start from the period's first block, and time warps are limited (testnet4).
/// @param noRetarget The target never changes (regtest).
struct Rules {
    uint32 powLimitBits;
    bool minDifficulty;
    bool bip94;
    bool noRetarget;
}

/// @notice Bitcoin's target arithmetic.
library Difficulty {
    uint256 internal constant PERIOD = 2016;
    uint256 private constant TIMESPAN = 14 days;
    uint256 private constant EASIEST_MAINNET_TARGET = 0xffff << 208;

    /// @notice Expands compact bits. They are always the contract's own, so never negative or too large.
    function toTarget(uint256 bits) internal pure returns (uint256) {
        uint256 size = bits >> 24;
        uint256 mantissa = bits & 0x7fffff;
        unchecked {
            return size <= 3 ? mantissa >> (8 * (3 - size)) : mantissa << (8 * (size - 3));
        }
    }

    /// @notice Rounds a target down to compact bits.
    function toBits(uint256 target) internal pure returns (uint32) {
        uint256 size;
        unchecked {
            while (target >> (8 * size) != 0) ++size;
            uint256 mantissa = size <= 3 ? target << (8 * (3 - size)) : target >> (8 * (size - 3));
            // The mantissa's top bit would be read as a sign.
            if (mantissa > 0x7fffff) return uint32(((size + 1) << 24) | (mantissa >> 8));
            return uint32((size << 24) | mantissa);
        }
    }

    /// @notice The expected number of hashes for one block: 2^256 / (target + 1).
    function toWork(uint256 target) internal pure returns (uint256 work) {
        assembly ("memory-safe") {
            work := add(div(not(target), add(target, 1)), 1)
        }
    }

    /// @notice The difficulty of compact bits, rounded down.
    function toDifficulty(uint256 bits) internal pure returns (uint256) {
        return EASIEST_MAINNET_TARGET / toTarget(bits);
    }

    /// @notice The bits that follow a period with the given first and last times.
    function retarget(uint32 bits, uint32 firstTime, uint32 lastTime, uint32 powLimitBits)
        internal
        pure
        returns (uint32)
    {
        // A period can end before it starts, which counts as the shortest timespan.
        uint256 elapsed = lastTime > firstTime ? lastTime - firstTime : 0;
        if (elapsed < TIMESPAN / 4) elapsed = TIMESPAN / 4;
        if (elapsed > TIMESPAN * 4) elapsed = TIMESPAN * 4;
        (uint256 target, uint256 limit) = (toTarget(bits), toTarget(powLimitBits));
        // target * elapsed / TIMESPAN, in steps that cannot overflow however easy the network is.
        if (target / TIMESPAN > limit / elapsed) return powLimitBits;
        target = (target / TIMESPAN) * elapsed + ((target % TIMESPAN) * elapsed) / TIMESPAN;
        return target > limit ? powLimitBits : toBits(target);
    }
}

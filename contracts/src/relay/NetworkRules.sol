// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Rules} from "./Difficulty.sol";
import {Versions} from "./Versions.sol";

/// @notice The rules of one Bitcoin network, fixed at deployment.
abstract contract NetworkRules {
    uint32 internal immutable POW_LIMIT_BITS;
    bool internal immutable MIN_DIFFICULTY;
    bool internal immutable BIP94;
    bool internal immutable NO_RETARGET;
    uint256 internal immutable RETIREMENTS;

    constructor(bytes32 genesis, Rules memory network) {
        POW_LIMIT_BITS = network.powLimitBits;
        MIN_DIFFICULTY = network.minDifficulty;
        BIP94 = network.bip94;
        NO_RETARGET = network.noRetarget;
        RETIREMENTS = Versions.retirements(genesis);
    }

    /// @notice The network rules that this deployment enforces.
    function rules() public view returns (Rules memory) {
        return Rules(POW_LIMIT_BITS, MIN_DIFFICULTY, BIP94, NO_RETARGET);
    }
}
